std = 'luajit+busted'
globals = { 'vim' }
max_line_length = false -- StyLua's job
