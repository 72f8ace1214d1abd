// The programs that list and search files.
import { showWarning } from '../../reflex/core/message/notify';
import { workTreeOf } from '../git/repository';

export type Tool = 'rg' | 'fd' | 'git' | 'fallback';

/** The name under which the tool is installed, if it is. Debian calls fd `fdfind`. */
export function programOf(tool: Tool): string | undefined {
  return (tool === 'fd' ? ['fd', 'fdfind'] : [tool]).find((name) => vim.fn.executable(name) === 1);
}

/** Git would find nothing there, as inside node_modules. */
function isIgnoredByGit(cwd: string): boolean {
  vim.fn.system(['git', '-C', cwd, 'check-ignore', '--quiet', '.']);
  return vim.v.shell_error === 0;
}

/** The tool that the user names, or else the first that can do. Returns nil, after saying why, if theirs is missing. */
export function chooseTool(wanted: Tool | undefined, tools: Tool[], cwd: string): Tool | undefined {
  const isThere = (tool: Tool) => tool === 'fallback' || programOf(tool) !== undefined;
  if (wanted !== undefined && !isThere(wanted)) {
    showWarning('extra', `\`${wanted}\` is not on $PATH`);
    return undefined;
  }
  const chosen = wanted ?? tools.find((tool) => isThere(tool) && (tool !== 'git' || workTreeOf(cwd) !== undefined));
  return chosen === 'git' && isIgnoredByGit(cwd) ? 'fallback' : chosen;
}
