// Turns what servers found into items.
import { bufferLabel, shortPath } from '../../reflex/core/text/paths';
import { contains } from '../../reflex/core/text/pattern';
import { pathOfUri } from '../compat';
import type { FileReader } from '../items/files';
import { lineAround, positionParts, positionText, withMatch } from '../items/places';
import { miniIcons } from '../picker/icons';
import type { Parts, Span, TableItem } from '../source';
import { toByte } from './encoding';
import type { LspResult, Position } from './replies';

export interface LspItem extends TableItem {
  path: string;
  filename: string;
  lnum: number;
  col: number;
  /** The bytes of `text` that come before the line or the symbol. */
  text_start_col: number;
  kind?: string;
  hl?: string;
  user_data: object;
}

export interface Layout {
  cwd: string;
  /** Whether an item's text starts with its file and position. */
  showsPosition: boolean;
  linesOf: FileReader;
  /** The buffer that was asked about, if it has no name for a URI to hold. */
  unnamed?: BufferId;
}

const KIND_GROUPS: Record<string, string> = {
  Boolean: 'Boolean',
  Class: 'Type',
  Constant: 'Constant',
  Constructor: 'Function',
  Enum: 'Type',
  EnumMember: 'Constant',
  Function: 'Function',
  Interface: 'Type',
  Method: 'Function',
  Number: 'Number',
  Operator: 'Operator',
  String: 'String',
  Struct: 'Type',
  TypeParameter: 'Type',
};

function describeSymbol({ name, kind, container }: NonNullable<LspResult['symbol']>): { text: string; hl: string } {
  const text = `[${kind}] ${name}${container === undefined ? '' : ` in ${container}`}`;
  const icons = miniIcons();
  if (!icons) return { text, hl: KIND_GROUPS[kind] ?? 'Identifier' };
  const [icon, hl] = icons.get('lsp', kind);
  return { text: `${icon} ${text}`, hl };
}

function locate(lines: string[], { line, character }: Position, encoding: string): [lnum: number, col: number] {
  if (lines.length === 0) return [line + 1, character + 1];
  const row = Math.min(line, lines.length - 1);
  return [row + 1, toByte(lines[row]!, row < line ? Infinity : character, encoding) + 1];
}

export function toItem(result: LspResult, encoding: string, { cwd, showsPosition, linesOf, unnamed }: Layout): LspItem {
  const bufnr = contains(result.uri, '^file:/*$') ? unnamed : undefined;
  const path = bufnr === undefined ? pathOfUri(result.uri) : '';
  const lines = linesOf(path, bufnr);
  const label = bufnr === undefined ? shortPath(path, cwd) : bufferLabel(bufnr, cwd);
  const [lnum, col] = locate(lines, result.start, encoding);
  const [end_lnum, end_col] = locate(lines, result.end, encoding);
  const symbol = result.symbol && describeSymbol(result.symbol);
  const prefix = showsPosition ? `${positionText(label, lnum, col)}│ ` : '';
  return {
    text: prefix + (symbol ? lineAround(symbol.text) : lineAround(lines[lnum - 1] ?? '', col)),
    text_start_col: prefix.length,
    bufnr,
    path,
    filename: path,
    lnum,
    col,
    end_lnum,
    end_col,
    kind: result.symbol?.kind,
    hl: symbol?.hl,
    user_data: result.raw,
  };
}

/** The same for two servers' accounts of one thing, which may differ in where it ends. */
export function identity({ path, lnum, col, text }: LspItem): string {
  return `${path}\0${lnum}\0${col}\0${text}`;
}

export function comesBefore(a: LspItem, b: LspItem): boolean {
  if (a.path !== b.path) return a.path < b.path;
  if (a.lnum !== b.lnum) return a.lnum < b.lnum;
  return a.col === b.col ? a.text < b.text : a.col < b.col;
}

export function partsOf(item: LspItem): Parts {
  if (item.text_start_col === 0) return {};
  const parts = { ...positionParts(item), textFrom: item.text_start_col };
  return item.kind === undefined ? withMatch(parts, item) : parts;
}

export function kindSpans({ hl, text, text_start_col }: LspItem): Span[] {
  return hl === undefined ? [] : [{ group: hl, from: text_start_col, to: text.length }];
}
