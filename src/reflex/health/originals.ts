import { jumperOf, JUMPERS } from './owners';
import type { Finding } from './report';

const GLOBALS = { jump2d: 'MiniJump2d', jump: 'MiniJump', extra: 'MiniExtra' };

/** reactive.nvim has the same module names as ours, so it need only be installed to clash. */
function otherReactive(): string | undefined {
  const files = ['lua/reactive.lua', 'lua/reactive/init.lua'].flatMap((path) =>
    vim.api.nvim_get_runtime_file(path, true),
  );
  return files.length > 1 ? files.join(' and ') : undefined;
}

const PAINTERS = {
  modes: 'the cursor line, the selection and the cursor',
  modicator: "the cursor line's number",
};

function isLoaded(module: string): boolean {
  return _G.package.loaded[module] !== undefined;
}

/** These may have taken a key that the user had mapped to us, and that leaves no trace. So all their keys are named. */
function jumperFindings(): Finding[] {
  const mappings = ['n', 'x', 'o'].flatMap((mode) => vim.api.nvim_get_keymap(mode));
  return JUMPERS.flatMap((name): Finding[] => {
    const theirs = mappings.filter((it) => !vim.startswith(it.lhs, '<Plug>') && jumperOf(it) === `${name}.nvim`);
    const keys = [...new Set(theirs.map(({ lhs }) => lhs))].sort();
    if (keys.length === 0) return [];
    const instead = name === 'hop' ? 'see :help jump2d-moving' : `\`profile = '${name}'\` gives you its keys`;
    const advice = `Remove ${name}.nvim and those mappings, or set \`enabled = false\` in its lazy.nvim spec; ${instead}.`;
    return [{ level: 'warn', text: `${name}.nvim has the keys ${keys.join(' ')}, so they do not reach us`, advice }];
  });
}

function painterFindings(): Finding[] {
  return Object.entries(PAINTERS)
    .filter(([name]) => isLoaded(name))
    .map(([name, part]) => ({
      level: 'warn',
      text: `${name}.nvim is loaded beside reactive, and also colours ${part}`,
      advice: `Remove ${name}.nvim and see :help reactive-moving, or turn ours off with \`reactive = false\`.`,
    }));
}

export function originalsFindings(): Finding[] {
  const found = [
    ...(isLoaded('jump2d') || isLoaded('jump') ? jumperFindings() : []),
    ...(isLoaded('reactive') ? painterFindings() : []),
  ];
  const both = otherReactive();
  if (both !== undefined) {
    found.push({ level: 'error', text: `two plugins provide \`reactive\`: ${both}`, advice: 'Remove reactive.nvim.' });
  }
  for (const module of ['jump2d', 'jump', 'extra'] as const) {
    if (!isLoaded(module) || !isLoaded(`mini.${module}`)) continue;
    found.push({
      level: 'warn',
      text: `mini.${module} is loaded beside ${module}; the later \`setup\` takes the keys and \`${GLOBALS[module]}\``,
      advice: `Change require('mini.${module}') to require('${module}').`,
    });
  }
  return found.length > 0 ? found : [{ level: 'ok', text: 'none is loaded beside reflex.nvim' }];
}
