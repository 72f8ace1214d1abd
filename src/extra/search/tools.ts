// The programs that list and search files.
import { showWarning } from '../../reflex/core/message/notify';
import { workTreeOf } from '../git/repository';

export type Tool = 'rg' | 'fd' | 'git' | 'fallback';

/** The name under which the tool is installed, if it is. Debian calls fd `fdfind`. */
export function programOf(tool: Tool): string | undefined {
  return (tool === 'fd' ? ['fd', 'fdfind'] : [tool]).find((name) => vim.fn.executable(name) === 1);
}

/** The tool that the user names, or else the first that can do. Returns nil, after saying why, if theirs is missing. */
export function chooseTool<Some extends Tool>(wanted: Some | undefined, tools: Some[], cwd: string): Some | undefined {
  const isThere = (tool: Tool) => tool === 'fallback' || programOf(tool) !== undefined;
  if (wanted === undefined)
    return tools.find((tool) => isThere(tool) && (tool !== 'git' || workTreeOf(cwd) !== undefined));
  if (isThere(wanted)) return wanted;
  showWarning('extra', `\`${wanted}\` is not on $PATH`);
  return undefined;
}
