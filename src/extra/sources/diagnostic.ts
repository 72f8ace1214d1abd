import type { Schema } from '../../reflex/core/config/schema';
import { bufferLabel } from '../../reflex/core/text/paths';
import { severityName, shownDiagnostics } from '../diagnostics';
import { clamp, columnParts, listChosenBuffer, padderFor } from '../items/places';
import { readOptions } from '../options';
import { oneLine } from '../picker/item';
import type { SourceFactory, TableItem } from '../source';
import type { DiagnosticOptions, Own } from '../types/pickers';

export const options: Schema<Required<Own<DiagnosticOptions>>> = {
  get_opts: { type: 'table', default: {} },
  scope: { type: 'string', values: ['all', 'current'], default: 'all' },
  sort_by: { type: 'string', values: ['severity', 'path', 'none'], default: 'severity' },
};

interface DiagnosticItem extends TableItem {
  path: string;
  lnum: number;
  col: number;
  severity: number;
  message: string;
}

const SORT_KEYS = {
  severity: ['severity', 'path', 'lnum', 'col', 'message'],
  path: ['path', 'severity', 'lnum', 'col', 'message'],
} as const;

function toItem(diagnostic: ListedDiagnostic, cwd: string): DiagnosticItem {
  const { bufnr, lnum, col, end_lnum = lnum, end_col = col, severity = 1 } = diagnostic;
  const place = { lnum: lnum + 1, col: col + 1, end_lnum: end_lnum + 1, end_col: end_col + 1 };
  return clamp({ ...diagnostic, ...place, severity, path: bufferLabel(bufnr, cwd), text: '' });
}

function sortBy(items: DiagnosticItem[], keys: (typeof SORT_KEYS)['severity' | 'path']): void {
  table.sort(items, (a, b) => {
    for (const key of keys) if (a[key] !== b[key]) return a[key] < b[key];
    return false;
  });
}

export const source: SourceFactory<DiagnosticItem> = (given) => {
  const { get_opts, scope, sort_by } = readOptions('diagnostic', options, given);
  const cwd = vim.fn.getcwd();
  const items = shownDiagnostics(scope === 'current' ? vim.api.nvim_get_current_buf() : undefined, get_opts)
    .filter(({ bufnr }) => vim.api.nvim_buf_is_valid(bufnr))
    .map((diagnostic) => toItem(diagnostic, cwd));
  if (sort_by !== 'none') sortBy(items, SORT_KEYS[sort_by]);
  const pad = padderFor(items.map(({ path }) => path));
  for (const item of items)
    item.text = `${severityName(item.severity).charAt(0)} │ ${pad(item.path)} │ ${oneLine(item.message)}`;
  return {
    name: `Diagnostic (${scope})`,
    items,
    onClose: listChosenBuffer,
    parts: (item) => columnParts(item, 'E │ '.length),
    spans: (item) => [{ group: `DiagnosticFloating${severityName(item.severity)}` }],
  };
};
