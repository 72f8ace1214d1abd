// Checks and keeps `config.highlighters`.
import { describeValue } from '../../reflex/core/config/readers';
import { resolve, type Schema } from '../../reflex/core/config/schema';
import { isInterrupt, tryCall } from '../../reflex/core/errors';
import { showError, throwError } from '../../reflex/core/message/notify';
import type { Highlighter, Highlighters } from '../types/words';

export interface NamedHighlighter {
  name: string;
  highlighter: Highlighter;
  hasFailed?: boolean;
}

export const namespace = vim.api.nvim_create_namespace('reflex.extra.words');

/** Those of the latest `setup`, by name. */
export const highlighters = { active: [] as NamedHighlighter[] };

function checkPatterns(pattern: Highlighter['pattern']): string | undefined {
  if (type(pattern) !== 'table' || vim.is_callable(pattern)) return undefined;
  for (const entry of pattern as unknown[]) {
    if (typeof entry !== 'string' && !vim.is_callable(entry)) {
      return `should list strings or functions, not ${describeValue(entry)}`;
    }
  }
  return undefined;
}

const schema: Schema<Highlighter> = {
  pattern: { type: ['string', 'function', 'table'], check: checkPatterns },
  group: { type: ['string', 'function'] },
  extmark_opts: { type: ['table', 'function'] },
};

function checked(name: string, given: unknown): Highlighter {
  const path = `config.highlighters.${tostring(name)}`;
  const highlighter = resolve('extra', schema, given, path);
  const { pattern, group }: Partial<Highlighter> = highlighter as Partial<Highlighter>;
  if (pattern === undefined || group === undefined)
    throwError('extra', `\`${path}\` needs a \`pattern\` and a \`group\``);
  return highlighter;
}

/** Throws at a wrong entry. */
export function readHighlighters(config: Highlighters): NamedHighlighter[] {
  const wanted: NamedHighlighter[] = [];
  for (const [name, given] of pairs(config)) {
    if (given !== false) wanted.push({ name, highlighter: checked(name, given) });
  }
  table.sort(wanted, (a, b) => tostring(a.name) < tostring(b.name));
  return wanted;
}

/** Only ordinary buffers are highlighted, and the variables that turn off mini.hipatterns count here too. */
export function highlightersOf(buffer: BufferId): NamedHighlighter[] {
  if (vim.g.minihipatterns_disable === true || vim.b[buffer]?.minihipatterns_disable === true) return [];
  return vim.bo[buffer]?.buftype === '' ? highlighters.active : [];
}

/** Runs work that calls the user's patterns and functions. A highlighter that throws is reported once, and dropped. */
export function runGuarded(entry: NamedHighlighter, work: (this: void) => void): void {
  if (entry.hasFailed) return;
  const [ok, problem] = tryCall(work);
  if (ok || isInterrupt(problem)) return;
  entry.hasFailed = true;
  showError('extra', `highlighter \`${tostring(entry.name)}\` failed and was turned off: ${tostring(problem)}`);
}
