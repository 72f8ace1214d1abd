// Shows a program's output in a buffer, as it comes.
import { setSyntax } from '../picker/preview/preview';
import type { Stop } from './background';
import { startJob, type Command } from './job';
import { withoutReturn } from './records';

const PREVIEW_LINES = 2000;

type Tidy = (line: string) => string;

function fill(buffer: BufferId, command: Command, limit: number, tidy: Tidy): Stop {
  let count = 0;
  const append = (lines: string[]): void => {
    if (lines.length === 0 || !vim.api.nvim_buf_is_loaded(buffer)) return;
    const modifiable = vim.bo[buffer]!.modifiable;
    vim.bo[buffer]!.modifiable = true;
    vim.api.nvim_buf_set_lines(buffer, count, -1, false, lines);
    vim.bo[buffer]!.modifiable = modifiable;
    count += lines.length;
  };
  const stop: Stop = startJob(
    command,
    (lines) => {
      append(lines.slice(0, Math.min(lines.length, limit - count)).map((line) => tidy(line)));
      if (count >= limit) stop();
    },
    (status, stderr) => {
      if (status !== 0) append([stderr]);
    },
  );
  vim.api.nvim_buf_attach(buffer, false, { on_detach: () => vim.schedule(stop) });
  return stop;
}

export interface OutputPreview {
  show: (this: void, buffer: BufferId, command: Command) => void;
  stop: Stop;
}

/** One picker's previews. Each ends the program of the one before. */
export function outputPreview(syntax: string, tidy: Tidy = withoutReturn): OutputPreview {
  let stopLast: Stop | undefined;
  const stop = (): void => stopLast?.();
  return {
    show: (buffer, command) => {
      stop();
      setSyntax(buffer, syntax);
      stopLast = fill(buffer, command, PREVIEW_LINES, tidy);
    },
    stop,
  };
}

/** Opens the whole output in a read-only scratch buffer, in the current window. */
export function openOutput(name: string, filetype: string, command: Command): void {
  const buffer = vim.api.nvim_create_buf(true, true);
  vim.api.nvim_buf_set_name(buffer, `extra://${buffer}/${name}`);
  vim.bo[buffer]!.undolevels = -1;
  vim.bo[buffer]!.modifiable = false;
  const [shown, problem] = pcall(() => vim.cmd(`buffer ${buffer}`));
  if (!shown) {
    vim.api.nvim_buf_delete(buffer, { force: true });
    error(problem, 0);
  }
  vim.bo[buffer]!.filetype = filetype;
  fill(buffer, command, Infinity, withoutReturn);
}
