// Makes the README's moving picture from real screens of the demo.
import { openDemo } from './demo/tour';
import { caption, draw, movingPicture, type Frame } from './editor/svg';
import { commitOutputs } from './outputs';

/** Stands for the label that is shown after the first `row` on this screen row. */
const [LABEL, LABEL_ROW] = ['LABEL', 13];

const SCENES: [keys: string, caption: string, seconds: number][] = [
  ['sr', 's r — search: every match gets a label', 1.2],
  ['o', 's r o', 0.7],
  ['w', 's r o w', 1.6],
  [LABEL, `s r o w ${LABEL} — the label takes you there`, 1.6],
  ['d', 'd — each operator has a colour', 1.3],
  ['<Esc>i', 'i — so has each mode', 1.3],
  ['<Esc>f(', 'f ( — f crosses lines', 1.3],
  ['f', 'f ( f — and repeats', 1.3],
  ['<Esc><Space>l', ':Pick buf_lines', 1],
  ['grid', ':Pick buf_lines', 2],
];
const STILL = 2;

const editor = await openDemo({ keyList: false, width: 90, height: 20 });
await editor.keys('16G^zz');
const frames: Frame[] = [];
for (const [keys, text, seconds] of SCENES) {
  const label = /row(.)/.exec(editor.screen.lines()[LABEL_ROW] ?? '')?.[1] ?? '';
  await editor.keys(keys.replace(LABEL, label));
  frames.push({ drawing: draw(editor.screen) + caption(editor.screen, text.replace(LABEL, label)), seconds });
}
const picture = movingPicture(editor.screen, frames, STILL);
editor.stop();
commitOutputs(new Map([['doc/pictures/tour.svg', picture]]), ['doc/pictures'], 'npm run pictures');
