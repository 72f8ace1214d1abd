// Diagnostics where they are shown. Their marks follow the text, whereas `vim.diagnostic.get()` tells where it was.
import { lineText } from '../reflex/core/text/position';

const SEVERITY_NAMES = ['Error', 'Warn', 'Info', 'Hint'];

export function severityName(severity = 1): string {
  return SEVERITY_NAMES[severity - 1] ?? 'Error';
}

function marksIn(buffer: BufferId, namespace: number | undefined): DetailedExtmark[] {
  if (namespace === undefined) return [];
  return vim.api.nvim_buf_get_extmarks(buffer, namespace, [0, 0], [-1, -1], { details: true });
}

function moveTo(
  diagnostic: ListedDiagnostic,
  [, row, col]: DetailedExtmark,
  [, lastRow, lastCol, end]: DetailedExtmark,
) {
  // The mark of an empty range covers a character.
  const isEmpty = diagnostic.lnum === diagnostic.end_lnum && diagnostic.col === diagnostic.end_col;
  diagnostic.lnum = row;
  diagnostic.col = col;
  diagnostic.end_lnum = isEmpty ? row : (end.end_row ?? lastRow);
  diagnostic.end_col = isEmpty ? col : (end.end_col ?? lastCol);
}

function lineCount({ lnum, end_lnum = lnum }: ListedDiagnostic): number {
  return end_lnum - lnum + 1;
}

/** Underlines do not say whose they are. They are made in order: one for each diagnostic, or for each of its lines. */
function followUnderlines(diagnostics: ListedDiagnostic[], marks: DetailedExtmark[]): boolean {
  if (marks.length === diagnostics.length) {
    // 'severity_sort' shuffles them, but no edit changes which comes first in the text.
    table.sort(diagnostics, (a, b) => (a.lnum === b.lnum ? a.col < b.col : a.lnum < b.lnum));
    for (const [number, mark] of ipairs(marks)) moveTo(diagnostics[number - 1]!, mark, mark);
    return true;
  }
  if (marks.length !== diagnostics.reduce((sum, diagnostic) => sum + lineCount(diagnostic), 0)) return false;
  table.sort(marks, (a, b) => a[0] < b[0]);
  for (const diagnostic of diagnostics) {
    const own = marks.splice(0, lineCount(diagnostic));
    table.sort(own, (a, b) => a[1] < b[1]);
    moveTo(diagnostic, own[0]!, own[own.length - 1]!);
  }
  return true;
}

/** Virtual text is one mark for each line that has diagnostics. Returns each such line's new row. */
function rowsOfVirtualText(diagnostics: ListedDiagnostic[], marks: DetailedExtmark[]): LuaMap<number, number> {
  const rows = new LuaMap<number, number>();
  for (const { lnum } of diagnostics) rows.set(lnum, lnum);
  const lines = vim.tbl_keys(rows as unknown as Record<number, number>);
  table.sort(lines);
  if (lines.length === marks.length) for (const [number, line] of ipairs(lines)) rows.set(line, marks[number - 1]![1]);
  return rows;
}

function overshoots(buffer: BufferId, { lnum, col, end_lnum = lnum }: ListedDiagnostic): boolean {
  return end_lnum >= vim.api.nvim_buf_line_count(buffer) || col >= lineText(buffer, lnum + 1).length;
}

/** `diagnostics` are all that one namespace has in the buffer. */
function follow(buffer: BufferId, namespace: number, diagnostics: ListedDiagnostic[]): void {
  const { location_ns, underline_ns, virt_text_ns } = vim.diagnostic.get_namespace(namespace).user_data;
  if (location_ns !== undefined) {
    const byId = new LuaMap<number, DetailedExtmark>();
    for (const mark of marksIn(buffer, location_ns)) byId.set(mark[0], mark);
    for (const diagnostic of diagnostics) {
      const mark = byId.get(diagnostic._extmark_id ?? 0);
      // What lies past the text is marked on some character that is there.
      if (mark && !(mark[1] === diagnostic.lnum && overshoots(buffer, diagnostic))) moveTo(diagnostic, mark, mark);
    }
    return;
  }
  const rows = rowsOfVirtualText(diagnostics, marksIn(buffer, virt_text_ns));
  const underlines = marksIn(buffer, underline_ns);
  for (const name of SEVERITY_NAMES) {
    const own = diagnostics.filter(({ severity }) => severityName(severity) === name);
    if (
      followUnderlines(
        own,
        underlines.filter((mark) => mark[3].hl_group === `DiagnosticUnderline${name}`),
      )
    )
      continue;
    for (const diagnostic of own) {
      const shift = rows.get(diagnostic.lnum)! - diagnostic.lnum;
      diagnostic.end_lnum = (diagnostic.end_lnum ?? diagnostic.lnum) + shift;
      diagnostic.lnum += shift;
    }
  }
}

function keyOf({ bufnr, namespace, lnum, col, end_lnum, end_col }: ListedDiagnostic): string {
  return `${bufnr} ${namespace} ${lnum} ${col} ${end_lnum ?? lnum} ${end_col ?? col}`;
}

/** As `vim.diagnostic.get()`. */
export function shownDiagnostics(buffer: BufferId | undefined, filter: Record<string, unknown>): ListedDiagnostic[] {
  const moved = new LuaMap<string, ListedDiagnostic>();
  const groups = new LuaMap<string, ListedDiagnostic[]>();
  for (const diagnostic of vim.diagnostic.get(buffer)) {
    if (!vim.api.nvim_buf_is_loaded(diagnostic.bufnr)) continue;
    const [copy, group] = [{ ...diagnostic }, `${diagnostic.bufnr} ${diagnostic.namespace}`];
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)!.push(copy);
    moved.set(keyOf(diagnostic), copy);
  }
  for (const [, group] of groups) follow(group[0]!.bufnr, group[0]!.namespace, group);
  return vim.diagnostic.get(buffer, filter).map((diagnostic) => {
    const { lnum, col, end_lnum, end_col } = moved.get(keyOf(diagnostic)) ?? diagnostic;
    return { ...diagnostic, lnum, col, end_lnum, end_col };
  });
}
