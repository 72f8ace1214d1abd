// Every command and <Plug> mapping. One file, since sourcing it costs more than running it; it loads no module.
import type { BuiltinOptions } from '../jump2d/types';
import defer * as jump2d from '../jump2d/run/mappings';
import defer * as reactive from '../reactive/commands/init';

const JUMP_KEYS = {
  forward: 'f',
  backward: 'F',
  'forward-till': 't',
  'backward-till': 'T',
  repeat: ';',
  'repeat-back': ',',
};

const JUMP2D_NAMES = $keys<BuiltinOptions & { resume: true }>();

const { nvim_create_user_command: command, nvim_set_keymap: map } = vim.api;

function defineMappings(): void {
  // The empty mode is Normal, Visual and Operator-pending at the cost of one call.
  const options = { expr: true, noremap: true, silent: true };
  for (const [name, key] of pairs(JUMP_KEYS)) {
    map('', `<Plug>(jump-${name})`, `v:lua.require'jump.keys'.press('${key}')`, options);
  }
  for (const name of JUMP2D_NAMES) {
    const keys = `<Plug>(jump2d-${string.gsub(name, '_', '-')[0]})`;
    const action = `v:lua.require'jump2d.run.mappings'.forName('${name}')`;
    map('', keys, action, options);
    map('t', keys, action, options);
  }
  map('', '<Plug>(jump2d-next)', "v:lua.require'jump2d.run.traverse'.keysFor(1)", options);
  map('', '<Plug>(jump2d-previous)', "v:lua.require'jump2d.run.traverse'.keysFor(-1)", options);
  for (const mode of ['', 'c'])
    map(mode, '<Plug>(jump2d-toggle-search-labels)', "<Cmd>lua require'jump2d.run.setup'.toggleSearchLabels()<CR>", {
      noremap: true,
    });
}

function defineCommands(): void {
  command('Jump2d', ({ args }) => jump2d.command(args, JUMP2D_NAMES), {
    nargs: '?',
    bar: true,
    desc: 'Jump to a labelled spot',
    complete: (lead) => jump2d.complete(lead, JUMP2D_NAMES),
  });
  command('Reactive', ({ args }) => reactive.run(args), {
    nargs: '*',
    bar: true,
    desc: 'Enable, disable, list or inspect highlight presets',
    complete: (lead, line, cursor) => reactive.complete(lead, string.sub(line, 1, cursor)),
  });
  command('ReactiveStart', () => reactive.start(), { bar: true, desc: 'Paint the highlight presets' });
  command('ReactiveStop', () => reactive.stop(), { bar: true, desc: 'Stop painting the highlight presets' });
  command('ReactiveToggle', () => reactive.toggle(), { bar: true, desc: 'Start or stop painting the presets' });
}

// `require('reactive')` in a config has sourced this file already.
if (vim.g.loaded_reflex === undefined) {
  vim.g.loaded_reflex = true;
  defineMappings();
  defineCommands();
  // A default link outlives `:highlight clear`. Defined on first use, it would repaint every window.
  vim.api.nvim_set_hl(0, 'ReflexPrompt', { link: 'MsgArea', default: true });
}
