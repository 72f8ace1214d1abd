import { isBuiltIn } from '../../reflex/core/compat';
import { readLine } from '../../reflex/core/input/prompt';
import { isStopped } from '../run/loop';
import { promptedMode } from './prompted';

/** No line of text can hold a line break. */
const CANCELLED = '\n\n';

type MiniInput = { get: (this: void, options: { prompt: string; scope: string }) => string | undefined } | undefined;

function ask(): string | undefined {
  // Its users have all of mini.nvim's prompts go through it.
  const miniInput = (_G as Record<string, unknown>).MiniInput as MiniInput;
  if (miniInput) return miniInput.get({ prompt: '(jump2d) Query', scope: 'cursor' });
  if (isBuiltIn(vim.fn.input)) return readLine('Query: ', isStopped);
  const line = vim.fn.input({ prompt: '(jump2d) Query: ', cancelreturn: CANCELLED });
  return line === CANCELLED ? undefined : line;
}

export const mode = promptedMode(ask);
