/** @noSelfInFile */

interface GlobalOptions {
  background: 'dark' | 'light';
  clipboard: string;
  cmdheight: number;
  columns: number;
  cpoptions: string;
  display: string;
  fileencodings: string;
  foldopen: string;
  guicursor: string;
  helplang: string;
  ignorecase: boolean;
  incsearch: boolean;
  langmap: string;
  laststatus: number;
  lines: number;
  more: boolean;
  /** A Lua function is possible from 0.13. */
  operatorfunc: string | ((this: void) => void);
  redrawdebug: string;
  selection: 'old' | 'inclusive' | 'exclusive';
  selectmode: string;
  showbreak: string;
  showmode: boolean;
  smartcase: boolean;
  termguicolors: boolean;
  timeout: boolean;
  timeoutlen: number;
  wrapscan: boolean;
}

interface BufferOptions {
  bufhidden: string;
  buflisted: boolean;
  buftype: string;
  filetype: string;
  syntax: string;
  iminsert: number;
  imsearch: number;
  iskeyword: string;
  modifiable: boolean;
  quoteescape: string;
  modified: boolean;
  syntax: string;
  tabstop: number;
  undolevels: number;
}

interface WindowOptions {
  breakindent: boolean;
  colorcolumn: string;
  concealcursor: string;
  conceallevel: number;
  cursorcolumn: boolean;
  cursorline: boolean;
  diff: boolean;
  foldtext: string;
  linebreak: boolean;
  list: boolean;
  number: boolean;
  numberwidth: number;
  relativenumber: boolean;
  wrap: boolean;
}
