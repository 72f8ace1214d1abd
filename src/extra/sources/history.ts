import type { Schema } from '../../reflex/core/config/schema';
import { readOptions } from '../options';
import { noPreview } from '../picker/preview/preview';
import type { SourceFactory } from '../source';
import type { HistoryOptions, Own } from '../types/pickers';
import { currentMapMode, offerCommand, press, runCommand, toNormalMode } from './support/keys';

export const options: Schema<Required<Own<HistoryOptions>>> = {
  scope: {
    type: 'string',
    values: ['all', 'cmd', 'search', 'expr', 'input', 'debug', ':', '/', '?', '=', '@', '>'],
    default: 'all',
  },
};

const SYMBOLS: Record<string, string[]> = {
  all: [':', '/', '=', '@', '>'],
  cmd: [':'],
  search: ['/'],
  expr: ['='],
  input: ['@'],
  debug: ['>'],
};

/** Newest first. */
function entriesOf(symbol: string): string[] {
  const entries: string[] = [];
  for (;;) {
    const entry = vim.fn.histget(symbol, -entries.length - 1);
    if (entry === '') return entries;
    entries.push(entry);
  }
}

/**
 * The keys that bring back a search. Only Neovim knows whether the `/` in `a/b` was part of the pattern or began an
 * offset, and it spells the entry accordingly when that is recalled.
 */
function recallSearch(symbol: string, entry: string): string {
  let age = entriesOf(symbol).indexOf(entry);
  if (age < 0 && vim.fn.histadd(symbol, entry) === 1) age = 0;
  return (currentMapMode() === 'x' ? '' : toNormalMode()) + symbol + string.rep('<S-Up>', age + 1);
}

function opensFolds(): boolean {
  const causes = vim.api.nvim_get_option_value('foldopen', {}) as string;
  return causes.includes('search') || causes.includes('all');
}

function repeat(item: string): void {
  const [symbol, entry] = [item.charAt(0), item.slice(2)];
  if (symbol === ':') runCommand(entry);
  else if (symbol === '/' || symbol === '?') press(`${recallSearch(symbol, entry)}<CR>${opensFolds() ? 'zv' : ''}`);
}

function edit(item: string): void {
  const [symbol, entry] = [item.charAt(0), item.slice(2)];
  if (symbol === ':') offerCommand(entry);
  else if (symbol === '/' || symbol === '?') press(recallSearch(symbol, entry));
}

export const source: SourceFactory<string> = (given) => {
  const { scope } = readOptions('history', options, given);
  const symbols = SYMBOLS[scope] ?? [scope];
  return {
    name: `History (${scope})`,
    items: symbols.flatMap((symbol) => entriesOf(symbol).map((entry) => `${symbol} ${entry}`)),
    preview: noPreview,
    hidesPreview: true,
    choose: repeat,
    actions: { edit_command: { key: '<C-e>', run: edit } },
  };
};
