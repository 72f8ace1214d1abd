import { promptedMode } from '../prompted';
import { awaitInput } from '../session';

/** No line of text can hold a line break. */
const CANCELLED = '\n\n';

function readLine(): string | undefined {
  const [ok, line] = pcall(() => vim.fn.input({ prompt: '(jump2d) Query: ', cancelreturn: CANCELLED }));
  vim.api.nvim_echo([['']], false, {});
  return ok && line !== CANCELLED ? line : undefined;
}

export const mode = promptedMode(() => awaitInput(undefined, readLine));
