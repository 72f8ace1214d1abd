// Draws screens as a picture.
import type { Cell, Screen } from './screen';

const CELL = { width: 8.4, height: 18 };
const MARGIN = 8;

export function hex(colour: number): string {
  return `#${colour.toString(16).padStart(6, '0')}`;
}

function x(col: number): string {
  return (col * CELL.width).toFixed(1);
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

/** Stretches of one style, with the column where each starts. */
function runs(row: Cell[]): { col: number; style: number; texts: string[] }[] {
  const found: ReturnType<typeof runs> = [];
  for (const [col, { text, style }] of row.entries()) {
    const last = found.at(-1);
    if (last?.style === style) last.texts.push(text);
    else found.push({ col, style, texts: [text] });
  }
  return found;
}

function drawRow({ styles, defaults }: Screen, row: Cell[], y: number): string {
  const backgrounds: string[] = [];
  const glyphs: string[] = [];
  for (const { col, style, texts } of runs(row)) {
    const look = { ...defaults, ...styles.get(style) };
    const [fg, bg] = look.reverse ? [look.background, look.foreground] : [look.foreground, look.background];
    const box = `x="${x(col)}" y="${y}" width="${x(texts.length)}" height="${CELL.height}"`;
    if (bg !== defaults.background) backgrounds.push(`<rect ${box} fill="${hex(bg)}"/>`);

    // Each word is placed and stretched, so that columns line up in any font.
    const font = `${look.bold ? ' font-weight="bold"' : ''}${look.italic ? ' font-style="italic"' : ''}`;
    for (const { 0: word, index } of texts.join('').matchAll(/\S+/g)) {
      const place = `x="${x(col + index)}" y="${y + 14}" textLength="${x(word.length)}"`;
      glyphs.push(`<text ${place} fill="${hex(fg)}"${font}>${escaped(word)}</text>`);
    }
  }
  return [...backgrounds, ...glyphs].join('');
}

export interface Frame {
  drawing: string;
  seconds: number;
}

/** The screen as it is now. */
export function draw(screen: Screen): string {
  return screen.rows.map((row, index) => drawRow(screen, row, index * CELL.height)).join('\n');
}

/** A line of text under the screen. */
export function caption({ rows, defaults }: Screen, text: string): string {
  const place = `x="50%" y="${(rows.length + 1) * CELL.height}" text-anchor="middle"`;
  return `<text ${place} fill="${hex(defaults.foreground)}" font-weight="bold">${escaped(text)}</text>`;
}

/** Shows the frames in turn, for ever. A viewer that plays nothing shows the one at index `still`. */
export function movingPicture({ rows, defaults }: Screen, frames: Frame[], still: number): string {
  const total = frames.reduce((sum, { seconds }) => sum + seconds, 0);
  let elapsed = 0;
  const groups = frames.map(({ drawing, seconds }, index) => {
    const times = [0, elapsed, (elapsed += seconds)].map((time) => (time / total).toFixed(4)).join(';');
    const timing = `keyTimes="${times}" dur="${total.toFixed(1)}s" calcMode="discrete" repeatCount="indefinite"`;
    const animation = `<animate attributeName="opacity" values="0;1;0" ${timing}/>`;
    return `<g opacity="${index === still ? 1 : 0}">${animation}\n${drawing}</g>`;
  });
  const [width, height] = [(rows[0]?.length ?? 0) * CELL.width, (rows.length + 1.5) * CELL.height];
  const size = `width="${(width + 2 * MARGIN).toFixed(1)}" height="${height + 2 * MARGIN}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="ui-monospace,Menlo,Consolas,monospace" font-size="14">`,
    `<rect ${size} rx="6" fill="${hex(defaults.background)}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" shape-rendering="crispEdges">`,
    ...groups,
    '</g></svg>\n',
  ].join('\n');
}
