// `:checkhealth reflex`
import { findProblems, warningsSeen, type Problems } from '../core/config/schema';
import { refusedConfigs, schemaOf } from '../core/config/settings';
import type { ModuleName } from '../core/message/notify';
import { conflictFindings } from './conflicts';
import { neovimFindings } from './neovim';
import { originalsFindings } from './originals';
import { section, type Finding } from './report';
import defer * as extraHealth from './extra';
import defer * as reactiveHealth from './reactive';

/** `config` can be changed after `setup`, and the buffer variables are only read when a key is pressed. */
function liveProblems(module: ModuleName): Problems[] {
  if (module === 'reflex') return [];
  const schema = schemaOf(module);
  const { config } = _G.require(module) as { config?: unknown };
  const problems = [findProblems(schema, config, 'config')];
  if (module !== 'jump' && module !== 'jump2d') return problems;
  const variable = `mini${module}_config`;
  for (const buffer of vim.api.nvim_list_bufs()) {
    const local = vim.b[buffer]?.[variable];
    problems.push(findProblems(schema, local, `vim.b[${buffer}].${variable}`));
  }
  return problems;
}

function configFindings(module: ModuleName): Finding[] {
  const levels = new LuaMap<string, Finding['level']>();
  for (const text of refusedConfigs.get(module) ?? []) levels.set(text, 'error');
  for (const [text, owner] of warningsSeen) if (owner === module) levels.set(text, 'warn');
  for (const { errors, warnings } of liveProblems(module)) {
    for (const text of errors) levels.set(text, 'error');
    for (const text of warnings) levels.set(text, 'warn');
  }
  const found: Finding[] = [];
  for (const [text, level] of levels) found.push({ level, text, advice: `See :help ${module}-options` });
  table.sort(found, (a, b) => a.text < b.text);
  return found.length > 0 ? found : [{ level: 'ok', text: 'the config is valid' }];
}

/** A module that is not in use is left unloaded: requiring `reactive` would start it. */
function moduleSection(module: ModuleName, own?: () => Finding[]): void {
  if (_G.package.loaded[module] === undefined) section(module, [{ level: 'info', text: 'not loaded' }]);
  else section(module, [...configFindings(module), ...conflictFindings(module), ...(own?.() ?? [])]);
}

export function check(): void {
  section('Neovim', neovimFindings());
  section('The plugins that reflex.nvim replaces', originalsFindings());
  if (_G.package.loaded.reflex !== undefined) moduleSection('reflex');
  moduleSection('reactive', () => reactiveHealth.findings());
  moduleSection('jump2d');
  moduleSection('jump');
  moduleSection('extra', () => extraHealth.findings());
}
