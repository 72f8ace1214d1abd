// Labels must cost what the screen holds, however long the line.
import type { Editor } from '../../editor/editor';
import { race, type Suite } from '../harness';
import { flash, lastOf, leap, mini, ours, repaint, SCREEN } from '../label-jumps';

function longLine(bytes: number, wrap: boolean) {
  return async (editor: Editor): Promise<void> => {
    await editor.lua(
      `local bytes, wrap = ...
      local piece = 'local some_name = other.call(1, "text") '
      vim.wo.wrap = wrap
      vim.api.nvim_set_current_line(piece:rep(bytes / #piece))`,
      bytes,
      wrap,
    );
    await editor.settle();
  };
}

export const run: Suite = async (peers) => {
  const onLine = { editor: SCREEN, rounds: 9 };
  for (const [size, bytes, wrap] of [
    ['240 B', 240, false],
    ['48 kB', 48e3, false],
    ['10 MB', 10e6, false],
    ['48 kB', 48e3, true],
    ['10 MB', 10e6, true],
  ] as const) {
    const peer = bytes < 1e6 && !wrap ? [mini('default')] : [];
    await race(peers, {
      ...onLine,
      title: `jump2d: the default jump on one line of ${size}, ${wrap ? 'wrap' : 'nowrap'}`,
      contenders: [ours('default'), ...peer, repaint],
      prepare: longLine(bytes, wrap),
      measure: lastOf('s'),
    });
  }
  for (const [size, bytes] of [
    ['240 B', 240],
    ['100 kB', 100e3],
  ] as const) {
    await race(peers, {
      ...onLine,
      title: `jump2d: the first character of a search on one line of ${size}, nowrap`,
      contenders: [ours('search'), leap, { ...flash, isSlow: bytes > 1000 }, repaint],
      prepare: longLine(bytes, false),
      measure: lastOf('s', 'e'),
    });
  }
};
