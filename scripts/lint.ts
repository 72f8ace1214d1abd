import { runAll } from './tools/checks';
import { findNeovim } from './tools/neovim';
import { rockArguments } from './tools/rocks';

runAll({
  'types of src/': ['tsc', '-p', 'tsconfig.json'],
  'types of scripts/': ['tsc', '-p', 'scripts'],
  eslint: ['eslint', '--max-warnings=0', '.'],
  imports: ['depcruise', '--config', '.dependency-cruiser.mjs', 'src'],
  'unused code': ['knip', '--no-config-hints'],
  prettier: ['prettier', '--check', '--log-level=warn', '.'],
  luacheck: [findNeovim(), ...rockArguments('luacheck', ['--quiet', '--no-color', 'spec'])],
  stylua: ['stylua', '--check', 'spec'],
});
