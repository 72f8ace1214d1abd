// A user's callbacks run in the picker's directory, as they do in mini.pick.
import { withCleanUp } from '../../reflex/try';

/** In the scope that the window's directory has now, and unheard: nothing has changed for good. */
function changeDirectory(path: string): void {
  vim.api.nvim_command(`noautocmd call chdir(${vim.fn.string(path)})`);
}

/** The callback may go to other windows, and make new ones that take this one's directory. Its own `:cd` stays. */
export function inDirectory<Result>(directory: string | undefined, run: () => Result): Result {
  const before = vim.fn.getcwd();
  if (directory === undefined || directory === before || vim.fn.isdirectory(directory) === 0) return run();
  const others = vim.api.nvim_list_wins().filter((window) => window !== vim.api.nvim_get_current_win());
  changeDirectory(directory);
  const during = vim.fn.getcwd();
  return withCleanUp(run, () => {
    const current = vim.api.nvim_get_current_win();
    for (const window of vim.api.nvim_list_wins()) {
      const [tab, number] = vim.fn.win_id2tabwin(window);
      if (!others.includes(window) && vim.fn.getcwd(number, tab) === during)
        vim.api.nvim_win_call(window, () => changeDirectory(before));
    }
    const [tab, number] = vim.fn.win_id2tabwin(current);
    changeDirectory(vim.fn.getcwd(number, tab));
  });
}
