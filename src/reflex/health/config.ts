import type { ModuleName } from '../notify';
import { findProblems, refusedConfigs, warningsSeen, type Problems, type Schema } from '../config/schema';
import type { Finding } from './finding';

/** `config` can be changed after `setup`, and the buffer variables are only read when a key is pressed. */
function liveProblems(module: ModuleName): Problems[] {
  if (module === 'reflex') return [];
  const { schema } = require(`${module}.schema`) as { schema: Schema<object> };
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

export function configFindings(module: ModuleName): Finding[] {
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
