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
      const text = word.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      glyphs.push(`<text ${place} fill="${hex(fg)}"${font}>${text}</text>`);
    }
  }
  return [...backgrounds, ...glyphs].join('');
}

/** The screen's rows as they are now, drawn from row `firstRow` of a picture. */
export function drawRows(screen: Screen, firstRow: number): string[] {
  return screen.rows.map((row, index) => drawRow(screen, row, (firstRow + index) * CELL.height));
}

export function picture({ rows, defaults }: Screen, drawnRows: string[]): string {
  const size = `width="${(rows[0]?.length ?? 0) * CELL.width + 2 * MARGIN}" height="${drawnRows.length * CELL.height + 2 * MARGIN}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="ui-monospace,Menlo,Consolas,monospace" font-size="14">`,
    `<rect ${size} rx="6" fill="${hex(defaults.background)}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" shape-rendering="crispEdges">`,
    ...drawnRows,
    '</g></svg>\n',
  ].join('\n');
}
