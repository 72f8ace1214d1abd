import type { Finding } from './finding';

const GLOBALS = { jump2d: 'MiniJump2d', jump: 'MiniJump', extra: 'MiniExtra' };

/** reactive.nvim has the same module names as ours, so it need only be installed to clash. */
function otherReactive(): string | undefined {
  const files = ['lua/reactive.lua', 'lua/reactive/init.lua'].flatMap((path) =>
    vim.api.nvim_get_runtime_file(path, true),
  );
  return files.length > 1 ? files.join(' and ') : undefined;
}

export function originalsFindings(): Finding[] {
  const found: Finding[] = [];
  const both = otherReactive();
  if (both !== undefined) {
    found.push({ level: 'error', text: `two plugins provide \`reactive\`: ${both}`, advice: 'Remove reactive.nvim.' });
  }
  for (const module of ['jump2d', 'jump', 'extra'] as const) {
    if (_G.package.loaded[module] === undefined || _G.package.loaded[`mini.${module}`] === undefined) continue;
    found.push({
      level: 'warn',
      text: `mini.${module} is loaded beside ${module}; the later \`setup\` takes the keys and \`${GLOBALS[module]}\``,
      advice: `Change require('mini.${module}') to require('${module}').`,
    });
  }
  return found.length > 0 ? found : [{ level: 'ok', text: 'none is loaded beside reflex.nvim' }];
}
