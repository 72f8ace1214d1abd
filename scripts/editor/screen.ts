// The grid that Neovim's UI events describe.

export interface Style {
  foreground?: number;
  background?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  reverse?: boolean;
}

export interface Cell {
  text: string;
  style: number;
}

type CellRun = [text: string, style?: number, repeat?: number];

const BLANK: Cell = { text: ' ', style: 0 };

export class Screen {
  rows: Cell[][] = [];
  styles = new Map<number, Style>();
  defaults = { foreground: 0xffffff, background: 0 };
  cursor = { row: 0, col: 0 };
  /** Whether a cell above the last row, which only echoes pending keys, changed since this was last reset. */
  changed = false;

  apply(event: string, args: unknown[]): void {
    const [, a = 0, b = 0, c = 0, d = 0, e = 0] = args as number[];
    if (event === 'grid_resize') this.rows = Array.from({ length: b }, () => Array<Cell>(a).fill(BLANK));
    else if (event === 'grid_clear') for (const row of this.rows) row.fill(BLANK);
    else if (event === 'grid_line') this.write(a, b, args[3] as CellRun[]);
    else if (event === 'grid_scroll') this.scroll(a, b, c, d, e);
    else if (event === 'grid_cursor_goto') this.cursor = { row: a, col: b };
    else if (event === 'hl_attr_define') this.styles.set(args[0] as number, args[1] as Style);
    else if (event === 'default_colors_set') this.defaults = { foreground: args[0] as number, background: a };
  }

  lines(): string[] {
    return this.rows.map((row) =>
      row
        .map((cell) => cell.text)
        .join('')
        .trimEnd(),
    );
  }

  private write(rowIndex: number, start: number, runs: CellRun[]): void {
    const row = this.rows[rowIndex] ?? [];
    let col = start;
    let style = 0;
    for (const [text, newStyle, repeat = 1] of runs) {
      style = newStyle ?? style;
      for (const end = col + repeat; col < end; col++) {
        const differs = row[col]?.text !== text || row[col]?.style !== style;
        if (differs && rowIndex < this.rows.length - 1) this.changed = true;
        row[col] = { text, style };
      }
    }
  }

  private scroll(top: number, bottom: number, left: number, right: number, by: number): void {
    const region = this.rows.slice(top, bottom).map((row) => row.slice(left, right));
    for (const [offset, cells] of region.entries()) {
      const target = top + offset - by;
      if (target >= top && target < bottom) this.rows[target]?.splice(left, cells.length, ...cells);
    }
    this.changed = true;
  }
}
