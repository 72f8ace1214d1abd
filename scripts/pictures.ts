// Makes the README's pictures from real screens of the demo.
import { openDemo, TOUR, type Stop } from './demo/tour';
import { drawRows, picture } from './editor/svg';
import { commitOutputs, type Outputs } from './outputs';

const HEIGHT = 21;

const PICTURES: Record<string, Stop[]> = {
  modes: [TOUR.insert, TOUR.visual, TOUR.delete],
  labels: [TOUR.labels],
  search: [TOUR.search],
  picker: [TOUR.picker],
};

const outputs: Outputs = new Map();
for (const [name, stops] of Object.entries(PICTURES)) {
  const editor = await openDemo({ keyList: false, width: 76, height: HEIGHT / stops.length });
  const drawn: string[] = [];
  for (const { keys, leave } of stops) {
    await editor.keys('16G^zz', ...keys);
    drawn.push(...drawRows(editor.screen, drawn.length));
    await editor.keys(leave);
  }
  outputs.set(`doc/pictures/${name}.svg`, picture(editor.screen, drawn));
  editor.stop();
}
commitOutputs(outputs, ['doc/pictures'], 'npm run pictures');
