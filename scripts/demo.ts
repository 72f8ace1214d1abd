// Opens the demo. With no terminal attached, plays its keys and prints the screens.
import { spawnSync } from 'node:child_process';
import { demoArguments, openDemo, TOUR } from './demo/tour';
import type { Screen } from './editor/screen';
import { hex } from './editor/svg';
import { fail } from './project';
import { findNeovim } from './tools/neovim';

const WIDTH = 110;

/** Plain text cannot show a colour, so it is named. */
function describeCursor({ cursor, rows, styles }: Screen): string {
  const colour = styles.get(rows[cursor.row]?.[Math.max(cursor.col - 1, 0)]?.style ?? 0)?.background;
  return `cursor on row ${cursor.row + 1}, coloured ${colour === undefined ? 'as the background' : hex(colour)}`;
}

async function play(): Promise<void> {
  // As when the output goes to `head`.
  process.stdout.on('error', () => process.exit());
  const editor = await openDemo({ keyList: true, width: WIDTH, height: 24 });
  for (const { what, keys, leave } of Object.values(TOUR)) {
    await editor.keys(...keys);
    console.log(`\n━━ ${keys.join(' ')}: ${what} (${describeCursor(editor.screen)})`);
    console.log(editor.screen.lines().join('\n'));
    await editor.keys(leave);
  }
  const problem = await editor.lua<string>('return vim.v.errmsg');
  editor.stop();
  if (problem !== '') fail(problem);
}

if (process.stdin.isTTY && process.stdout.isTTY) {
  const { status } = spawnSync(findNeovim(), ['--clean', ...demoArguments({ keyList: true })], { stdio: 'inherit' });
  process.exitCode = status ?? 1;
} else {
  await play();
}
