rockspec_format = '3.0'
package = 'reflex.nvim'
version = 'scm-1'

-- For `luarocks make` in a clone.
source = { url = 'git+file://.' }

description = {
  summary = 'Neovim highlights that follow the mode, label jumps, f/t across lines, pickers and textobjects',
  labels = { 'neovim' },
  license = 'MIT',
}

dependencies = { 'lua >= 5.1' }

build = {
  type = 'builtin',
  copy_directories = { 'doc', 'plugin' },
}
