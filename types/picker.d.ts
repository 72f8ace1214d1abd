/** @noSelfInFile */

interface PickerQuickfixEntry {
  bufnr?: BufferId;
  filename?: string;
  lnum?: number;
  col?: number;
  end_lnum?: number;
  end_col?: number;
  text: string;
}

interface PickerSelectOptions<Item> {
  prompt: string;
  kind: string;
  format_item: (this: void, item: Item) => string;
}

interface BufferOptions {
  syntax: string;
  undolevels: number;
}

declare namespace vim {
  let paste: (lines: string[], phase: number) => boolean;
  function uri_to_fname(uri: string): string;
}

declare namespace vim.filetype {
  function match(target: { filename: string; buf: BufferId }): string | undefined;
}

declare namespace vim.ui {
  function input(options: { prompt: string }, done: (text?: string) => void): void;
  function select<Item>(items: Item[], options: PickerSelectOptions<Item>, done: (item?: Item) => void): void;
}

declare namespace vim.api {
  function nvim_buf_attach(buffer: BufferId, send: false, on: { on_lines: (this: void) => void }): boolean;
  function nvim_get_current_line(): string;
  function nvim_set_current_buf(buffer: BufferId): void;
}

declare namespace vim.fn {
  function bufadd(name: string): BufferId;
  function getchar(peek: 0 | 1): number | string;
  function getftype(path: string): string;
  function getreg(name: string): string;
  function readdir(path: string): string[];
  function resolve(path: string): string;
  function setqflist(none: [], action: ' ', list: { title: string; items: PickerQuickfixEntry[] }): void;
  function win_findbuf(buffer: BufferId): WindowId[];
}
