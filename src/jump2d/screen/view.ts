// Draws a question. Its marks last for one redraw, so none can be left behind, and each window has its own.
import { characterLength } from '../../reflex/utf8';
import { invalidate } from '../compat';
import type { Question, Spot } from '../mode';
import type { Options } from '../options';
import { glyphAt } from './glyphs';
import { isIntact, type VisibleLine } from './line';

/** Above the marks of other plugins, and of Neovim's own. */
const PRIORITY = 5000;

interface Row {
  line: VisibleLine;
  spots: Spot[];
}

interface Scene {
  /** By window, and then by row from 0. */
  rows: LuaMap<WindowId, LuaMap<number, Row>>;
  nearest: Spot | undefined;
  options: Options;
  nextGroup: number;
  lastGroup: number;
}

const namespace = vim.api.nvim_create_namespace('reflex.jump2d');
const setMark = vim.api.nvim_buf_set_extmark;

let scene: Scene | undefined;
let hasPrompt = false;

// There can be thousands of labels, so they share one table of options.
const keyChunk: TextChunk = [''];
const keyMark: ExtmarkOptions = {
  ephemeral: true,
  priority: PRIORITY + 3,
  virt_text: [keyChunk],
  virt_text_pos: 'overlay',
};

function highlight({ buffer, number }: VisibleLine, col: number, mark: ExtmarkOptions): void {
  mark.ephemeral = true;
  setMark(buffer, namespace, number - 1, col, mark);
}

function paintMatches({ line, spots }: Row, nearest: Spot | undefined): void {
  for (const spot of spots) {
    if (spot.after === undefined) return;
    const hl_group = spot === nearest ? 'Jump2dMatchNearest' : 'Jump2dMatch';
    highlight(line, line.offset + spot.at - 1, {
      end_col: line.offset + spot.after - 1,
      hl_group,
      priority: PRIORITY + 1,
    });
  }
}

/** Fills out the last glyph that `keys` cover, as half of a wide one cannot be drawn. */
function padded(keys: string, { line: { text }, at }: Spot): string {
  let spare = vim.api.nvim_strwidth(keys);
  for (let position = at; spare > 0 && position <= text.length;) {
    const glyph = glyphAt(text, position);
    spare -= glyph.length === 1 ? 1 : vim.api.nvim_strwidth(glyph);
    position += glyph.length;
  }
  return spare < 0 ? `${keys} ` : keys;
}

/** The later keys of each label. They are drawn first, so that no next key is covered by a neighbour's. */
function paintAhead({ line, spots }: Row, { view, hl_group_ahead }: Options): void {
  for (const spot of spots) {
    const { label } = spot;
    let length = characterLength(label, 1);
    if (length >= label.length) continue;
    for (let step = 1; step <= view.n_steps_ahead && length < label.length; step++)
      length += characterLength(label, length + 1);
    const virt_text: TextChunk[] = [[padded(string.sub(label, 1, length), spot), hl_group_ahead]];
    highlight(line, line.offset + spot.at - 1, { virt_text, virt_text_pos: 'overlay', priority: PRIORITY + 2 });
  }
}

/** Each label's next key. Keys that touch and look alike go in one mark, since Neovim's cost is by the mark. */
function paintKeys({ line, spots }: Row, { nextGroup, lastGroup }: Scene): void {
  const { buffer, number, offset, text } = line;
  let runStart = 0;
  let runEnd = -1;
  for (const spot of spots) {
    const { label, at } = spot;
    if (label === '') continue;
    const length = characterLength(label, 1);
    const group = length === label.length ? lastGroup : nextGroup;
    const key = string.sub(label, 1, length);
    const byte = at <= text.length ? string.byte(text, at) : 0;
    if (at === runEnd && group === keyChunk[1] && byte < 0x80) {
      keyChunk[0] += key;
    } else {
      if (runStart > 0) setMark(buffer, namespace, number - 1, offset + runStart - 1, keyMark);
      keyChunk[0] = byte < 0x80 ? key : padded(key, spot);
      keyChunk[1] = group;
      runStart = at;
    }
    runEnd = length === 1 && byte >= 0x20 && byte < 0x7f ? at + 1 : -1;
  }
  if (runStart > 0) setMark(buffer, namespace, number - 1, offset + runStart - 1, keyMark);
}

function paintRow(_: unknown, window: WindowId, __: BufferId, rowNumber: number): void {
  const row = scene?.rows.get(window)?.get(rowNumber);
  if (!scene || !row || !isIntact(row.line)) return;
  const { line } = row;
  const { options } = scene;
  if (options.view.dim) {
    highlight(line, 0, {
      end_row: line.number,
      end_col: 0,
      hl_group: options.hl_group_dim,
      hl_eol: true,
      priority: PRIORITY,
    });
  }
  paintMatches(row, scene.nearest);
  if (options.view.n_steps_ahead > 0) paintAhead(row, options);
  // These have no text in view to hold a label when the window is scrolled sideways.
  keyMark.virt_text_win_col = (line.isBlank && row.spots[0]?.at === 1) || line.foldEnd !== undefined ? 0 : undefined;
  paintKeys(row, scene);
}

function byRow(spots: Spot[]): Scene['rows'] {
  const windows: Scene['rows'] = new LuaMap();
  let row: Row | undefined;
  for (const spot of spots) {
    const { line } = spot;
    if (row?.line !== line) {
      const rows = windows.get(line.window) ?? new LuaMap<number, Row>();
      row = rows.get(line.number - 1) ?? { line, spots: [] };
      rows.set(line.number - 1, row);
      windows.set(line.window, rows);
    }
    row.spots.push(spot);
  }
  return windows;
}

const provider: DecorationProvider = { on_win: (_, window) => scene?.rows.has(window) === true, on_line: paintRow };

function replaceScene(next: Scene | undefined): void {
  for (const { rows } of [scene ?? next, next ?? scene] as Scene[]) {
    for (const [window] of rows) if (vim.api.nvim_win_is_valid(window)) invalidate(window);
  }
  scene = next;
  vim.api.nvim_set_decoration_provider(namespace, next ? provider : {});
}

function echo(prompt: string | undefined): void {
  if (prompt === undefined && !hasPrompt) return;
  hasPrompt = prompt !== undefined;
  // A message as wide as the screen would ask for Enter, so a long one loses its start.
  let text = vim.fn.strtrans(prompt ?? '');
  while (text !== '' && vim.api.nvim_strwidth(text) >= vim.v.echospace)
    text = string.sub(text, characterLength(text, 1) + 1);
  vim.api.nvim_echo([[text]], false, {});
}

export function show({ spots, nearest, prompt }: Omit<Question, 'answer'>, options: Options): void {
  const nextGroup = vim.api.nvim_get_hl_id_by_name(options.hl_group);
  const lastGroup = vim.api.nvim_get_hl_id_by_name(options.hl_group_unique);
  replaceScene({ rows: byRow(spots), nearest, options, nextGroup, lastGroup });
  echo(options.silent ? undefined : prompt);
  vim.cmd('redraw');
}

export function clear(): void {
  if (scene) replaceScene(undefined);
  echo(undefined);
}
