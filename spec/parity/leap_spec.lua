describe('the profile leap, over mixed gestures,', function() require('spec.parity.replay')('leap', getfenv()) end)
