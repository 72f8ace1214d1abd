import { promptedMode } from '../prompted';
import { awaitInput } from '../session';

/** No line of text can hold a line break. */
const CANCELLED = '\n\n';

type MiniInput = { get: (this: void, options: { prompt: string; scope: string }) => string | undefined } | undefined;

function readLine(): string | undefined {
  // Its users have all of mini.nvim's prompts go through it.
  const miniInput = (_G as Record<string, unknown>).MiniInput as MiniInput;
  if (miniInput) return miniInput.get({ prompt: '(jump2d) Query', scope: 'cursor' });
  const [ok, line] = pcall(() => vim.fn.input({ prompt: '(jump2d) Query: ', cancelreturn: CANCELLED }));
  vim.api.nvim_echo([['']], false, {});
  return ok && line !== CANCELLED ? line : undefined;
}

export const mode = promptedMode(() => awaitInput(undefined, readLine));
