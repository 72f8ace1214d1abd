// The commands, the <Plug> mappings and the jumps' highlight groups, none of which needs a `setup`. They share one
// file, since loading a file costs more than running all this. It loads no module.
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

/** The groups whose names begin with `Reflex` follow the scheme, and are worked out when they are first shown. */
const LINKS = {
  ReflexPrompt: 'MsgArea',
  MiniJump: 'SpellRare',
  JumpTarget: 'ReflexTarget',
  JumpHintFirst: 'IncSearch',
  JumpHintSecond: 'DiffText',
  JumpHintLater: 'Underlined',
  JumpLabel: 'IncSearch',
  MiniJump2dSpotUnique: 'MiniJump2dSpot',
  MiniJump2dDim: 'Comment',
  Jump2dLabel: 'ReflexLabel',
  Jump2dLabelPrefix: 'Jump2dLabel',
  Jump2dLabelAhead: 'Jump2dLabel',
  Jump2dMatch: 'Search',
  Jump2dMatchNearest: 'IncSearch',
};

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
    map(
      mode,
      '<Plug>(jump2d-toggle-search-labels)',
      "<Cmd>lua require'jump2d.run.search-hook'.toggleSearchLabels()<CR>",
      {
        noremap: true,
      },
    );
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

function defineGroups(): void {
  for (const [name, link] of pairs(LINKS)) vim.api.nvim_set_hl(0, name, { link, default: true });
  const dark = vim.o.background === 'dark';
  const [fg, bg, ctermfg, ctermbg] = dark ? ['White', 'Black', 15, 0] : ['Black', 'White', 0, 15];
  const cterm = { bold: true, nocombine: true };
  vim.api.nvim_set_hl(0, 'MiniJump2dSpot', {
    fg,
    bg,
    ctermfg,
    ctermbg,
    cterm,
    bold: true,
    nocombine: true,
    default: true,
  });
  vim.api.nvim_set_hl(0, 'MiniJump2dSpotAhead', {
    fg: 'Grey',
    bg,
    ctermfg: 8,
    ctermbg,
    nocombine: true,
    default: true,
  });
}

// A module that a config requires has sourced this file already.
if (vim.g.loaded_reflex === undefined) {
  vim.g.loaded_reflex = true;
  defineMappings();
  defineCommands();
  defineGroups();
  const group = vim.api.nvim_create_augroup('reflex.groups', { clear: true });
  vim.api.nvim_create_autocmd('ColorScheme', {
    group,
    desc: 'Default highlights of the jumps',
    callback: defineGroups,
  });
}
