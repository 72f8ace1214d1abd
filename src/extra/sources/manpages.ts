import { showWarning } from '../../reflex/core/message/notify';
import { readNoOptions } from '../options';
import { startJob } from '../process/job';
import { outputPreview } from '../process/output';
import type { Picker, SourceFactory } from '../source';

/** Reads `ls (1) - list`, as man-db writes it, and `ls, dir(1, 1p) - list`, as the BSDs do. */
function pageOf(entry: string): { name: string; section: string } | undefined {
  const [name, section] = string.match(entry, '^([^%s,(]+)[^(]*%(([^%s,)]+)');
  return name === undefined || section === undefined ? undefined : { name, section };
}

const CONTINUATION = `${string.char(0x80)}-${string.char(0xbf)}`;
const OVERSTRUCK = `[^${CONTINUATION}][${CONTINUATION}]*\b`;

/** Takes out bold and underline, which come as overstrikes or as escape sequences. */
function plainText(line: string): string {
  const [unstruck] = string.gsub(line, OVERSTRUCK, '');
  const [plain] = string.gsub(unstruck, '\x1b%[[%d;]*m', '');
  return plain;
}

function listPages(picker: Picker<string>): void {
  let count = 0;
  const stop = startJob(
    // Entries are cut to the width.
    { argv: ['man', '-k', '.'], env: { MANWIDTH: '999', MANPAGER: 'cat' } },
    (lines) => {
      const entries = lines.filter((line) => pageOf(line) !== undefined);
      count += entries.length;
      picker.addItems(entries);
    },
    (_, stderr) => (count > 0 ? picker.finish() : picker.fail(`\`man -k\` lists no pages: ${stderr}`)),
  );
  picker.onClose(stop);
}

export const source: SourceFactory<string> = (given) => {
  readNoOptions('manpages', given);
  if (vim.fn.executable('man') === 0 || vim.fn.exists(':Man') !== 2) {
    showWarning('extra', 'The manpages picker needs the `man` program and the :Man command');
    return undefined;
  }
  const preview = outputPreview('man', plainText);
  return {
    name: 'Manpages',
    start: listPages,
    onClose: preview.stop,
    // :Man would hold up typing while it formats each page.
    preview: (buffer, entry) => {
      const page = pageOf(entry);
      const window = vim.fn.bufwinid(buffer);
      const env = { MANPAGER: 'cat', MANWIDTH: tostring(vim.api.nvim_win_get_width(Math.max(window, 0))) };
      if (page) preview.show(buffer, { argv: ['man', '--', page.section, page.name], env });
    },
    // These are the buffers of :Man, which itself would pick another window.
    choose: (entry) => {
      const page = pageOf(entry);
      if (page) vim.cmd(`edit ${vim.fn.fnameescape(`man://${page.name}(${page.section})`)}`);
    },
  };
};
