import { readNoOptions } from '../options';
import { showText } from '../picker/preview/preview';
import type { SourceFactory, TableItem } from '../source';
import { currentMapMode, press, type MapMode } from './support/keys';

interface RegisterItem extends TableItem {
  regname: string;
  regcontents: string;
}

const NAMES = '"*+:.%/#=-0123456789abcdefghijklmnopqrstuvwxyz';

function contentsOf(name: string): string {
  // Without a clipboard tool, merely looking prints an error.
  if ((name === '*' || name === '+') && vim.fn.has('clipboard') === 0) return '';
  const [isReadable, contents] = pcall(() => vim.fn.getreg(name, 1));
  return isReadable ? contents : '';
}

function pasteKeys(name: string, mode: MapMode): string {
  // An empty expression stands for the last one.
  const register = name === '=' ? '=<CR>' : name;
  // Doubled, CTRL-R inserts a backspace or an escape instead of acting on it.
  if (mode === 'i' || mode === 'c') return `<C-r><C-r>${register}`;
  if (mode === 't') return `<C-\\><C-n>"${register}Pi`;
  return `${mode === 's' ? '<C-g>' : mode === 'o' ? '<Esc>' : ''}"${register}P`;
}

export const source: SourceFactory<RegisterItem> = (given) => {
  readNoOptions('registers', given);
  return {
    name: 'Registers',
    items: NAMES.split('').map((regname) => {
      const regcontents = contentsOf(regname);
      return { text: `${regname} │ ${regcontents}`, regname, regcontents };
    }),
    preview: (buffer, { regcontents }) => showText(buffer, regcontents),
    choose: ({ regname }) => press(pasteKeys(regname, currentMapMode())),
  };
};
