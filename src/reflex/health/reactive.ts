// What `:checkhealth reflex` says about the presets.
import { allProblems } from '../../reactive/preset/problems';
import { enabledPresets, isBuiltin, isEnabled, registeredNames, unknownNames } from '../../reactive/preset/registry';
import type { Rule, RuleMap, Rules } from '../../reactive/preset/rules';
import { isRunning, loadPresets } from '../../reactive/runtime/lifecycle';
import { has } from '../core/compat';
import type { Finding } from './report';
import defer * as namespaces from '../../reactive/paint/namespaces';

/** The cursor is drawn by the terminal or GUI, which knows nothing of windows. */
const CURSOR_GROUPS = ['cursor', 'lcursor', 'cursorim', 'reactivecursor'];

function allRules({ modes, states, fallback, inactive }: Rules): Rule[] {
  const under = (map: RuleMap | undefined): Rule[] =>
    Object.values(map ?? {}).flatMap((rule) => [rule, ...under(rule.operators), ...under(rule.opfuncs)]);
  return [...under(modes), ...under(states), fallback ?? {}, inactive ?? {}];
}

function cursorInWinhl(rules: Rules): string | undefined {
  const groups = allRules(rules).flatMap(({ winhl = {} }) =>
    Object.keys(typeof winhl === 'function' ? winhl() : winhl),
  );
  const inUse = string.lower(`${vim.o.guicursor},`);
  return groups.sort().find((group) => {
    const name = string.lower(group);
    if (name === 'termcursor') return false;
    return CURSOR_GROUPS.includes(name) || string.match(inUse, `[:/-]${vim.pesc(name)}[,/-]`)[0] !== undefined;
  });
}

/** The names of the namespaces that other plugins have given to windows. */
function foreignNamespaces(): string[] {
  const names = new LuaMap<number, string>();
  for (const [name, id] of pairs(vim.api.nvim_get_namespaces())) names.set(id, name);
  const found: string[] = [];
  for (const winid of vim.api.nvim_list_wins()) {
    const id = vim.api.nvim_get_hl_ns({ winid });
    const name = names.get(id) ?? 'one without a name';
    if (vim.api.nvim_win_get_config(winid).relative !== '') continue;
    if (namespaces.isForeign(winid, id) && !found.includes(name)) found.push(name);
  }
  return found.sort();
}

function namespaceFindings(): Finding[] {
  const found: Finding[] = [];
  const names = has.windowNamespaces ? foreignNamespaces() : [];
  if (names.length > 0 || _G.package.loaded.tint !== undefined) {
    const owner = _G.package.loaded.tint === undefined ? 'another plugin' : 'tint.nvim';
    const known = names.length > 0 ? ` (${names.join(', ')})` : '';
    const text = `${owner} gives windows a highlight namespace${known}, which hides every preset's \`winhl\` there`;
    found.push({
      level: 'warn',
      text,
      advice: 'If it dims windows, use the builtin `dim` in its place: :help reactive-dim',
    });
  }
  if (!isBuiltin('dim') || !isEnabled('dim')) return found;
  if (!has.winhighlightNamespace) {
    found.push({
      level: 'warn',
      text: '`dim` does nothing on this Neovim',
      advice: 'It needs 0.10 or later.',
    });
  } else if (vim.api.nvim_get_hl_ns({}) > 0) {
    found.push({ level: 'warn', text: '`dim` does nothing while a global highlight namespace is active' });
  }
  return found;
}

export function findings(): Finding[] {
  loadPresets();
  const found = namespaceFindings();
  const warn = (text: string, advice: string) => found.push({ level: 'warn', text, advice });
  const presets = enabledPresets();

  for (const { name, rules } of presets) {
    const group = cursorInWinhl(rules);
    if (group === undefined) continue;
    warn(`preset "${name}" has ${group} in \`winhl\`, where it cannot colour the cursor`, 'Move it to `hl`.');
  }
  for (const { level, text } of allProblems()) found.push({ level, text, advice: 'See :help reactive-presets' });
  for (const name of unknownNames()) {
    warn(`\`configs\` names "${name}", but there is no such preset`, 'Check its spelling, or add it to `load`.');
  }
  found.sort((a, b) => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0));

  if (registeredNames().length === 0) {
    warn('no preset is set up, so nothing is shown', "Try require('reactive').setup { builtin = { adaptive = true } }");
  } else if (presets.length === 0) {
    warn('every preset is disabled, so nothing is shown', 'Run :Reactive enable_all');
  } else if (!isRunning()) {
    warn('stopped, so nothing is shown', 'Run :ReactiveStart');
  } else {
    found.push({ level: 'ok', text: `presets enabled: ${presets.map(({ name }) => name).join(', ')}` });
  }
  if (presets.length > 0 && !vim.o.termguicolors) {
    warn(
      "'termguicolors' is off: builtins use 256 colours, the cursor keeps its colour, and other presets need `ctermbg`",
      'Set vim.o.termguicolors = true, if your terminal has true colour.',
    );
  }
  return found;
}
