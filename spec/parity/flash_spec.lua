describe('the profile flash, over mixed gestures,', function() require('spec.parity.replay')('flash', getfenv()) end)
