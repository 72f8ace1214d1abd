// The time from a key to labels on screen.
import { race, type Suite } from '../harness';
import { flash, hop, lastOf, leap, mini, ours, readyMade, repaint, SCREEN, showCode } from '../label-jumps';

export const run: Suite = async (peers) => {
  const onCode = { editor: SCREEN, prepare: showCode, rounds: 31, warmUp: 3 };
  const measure = lastOf('s');
  const typing = lastOf('s', 'e');
  await race(peers, {
    ...onCode,
    title: 'jump2d: the default jump, until labels are on screen (240×65, two windows of code)',
    contenders: [
      ours('default'),
      mini('default'),
      { ...mini('default'), name: 'mini.jump2d 0.13', plugins: ['mini.nvim-0.13'] },
      readyMade('default'),
      repaint,
    ],
    measure,
  });
  await race(peers, {
    ...onCode,
    title: 'jump2d: word starts, on the same screen',
    contenders: [ours('word_start'), mini('word_start'), hop, readyMade('word_start'), repaint],
    measure,
  });
  await race(peers, {
    ...onCode,
    title: 'jump2d: from the first character of a search, `e`, to labels, on the same screen',
    contenders: [ours('search'), ours('two_characters'), leap, flash, repaint],
    measure: typing,
  });
};
