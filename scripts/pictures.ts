// Makes the README's moving picture from real screens of the demo.
import { openDemo } from './demo/tour';
import { caption, draw, movingPicture, type Frame } from './editor/svg';
import { commitOutputs } from './outputs';

/** Stands for the label that is shown after the first `row` on this screen row. */
const [LABEL, LABEL_ROW] = ['LABEL', 13];

const SCENES: [keys: string, caption: string, seconds: number][] = [
  ['sro', 's r o — each match gets a label as you type', 1.4],
  ['9', 's r o 9 — a typo does not end the search', 1.3],
  ['<BS>w', '<BS> w — take it back, and go on', 1.8],
  [LABEL, `${LABEL} — the label takes you there`, 1.3],
  ['yir(', 'y i r ( — yank inside any parentheses, and stay where you are', 2.4],
  ['<Esc>d', 'd — each operator has a colour', 1.3],
  ['<Esc>i', 'i — so has each mode', 1.3],
  ['<Esc>F(', 'F ( — f and t cross lines', 1.3],
  ['f', 'f — and repeat', 1.1],
  ['<Esc><Space>lgrid', ':Pick buf_lines', 2.2],
];
const STILL = 2;

const editor = await openDemo({ keyList: false, width: 90, height: 20 });
await editor.keys('16G^zz');
const frames: Frame[] = [];
for (const [keys, text, seconds] of SCENES) {
  const label = /row(.)/.exec(editor.screen.lines()[LABEL_ROW] ?? '')?.[1] ?? '';
  await editor.keys(...(keys.replace(LABEL, label).match(/<\w+>|./g) ?? []));
  frames.push({ drawing: draw(editor.screen) + caption(editor.screen, text.replace(LABEL, label)), seconds });
}
const picture = movingPicture(editor.screen, frames, STILL);
editor.stop();
commitOutputs(new Map([['doc/pictures/tour.svg', picture]]), ['doc/pictures'], 'npm run pictures');
