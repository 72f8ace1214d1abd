import type { Schema } from '../../reflex/core/config/schema';
import { showWarning } from '../../reflex/core/message/notify';
import { bufferLabel } from '../../reflex/core/text/paths';
import { lineText } from '../../reflex/core/text/position';
import { clamp, lineAround, padderFor, positionParts, positionText, withMatch } from '../items/places';
import { readOptions, type WithDefaults } from '../options';
import type { SourceFactory, TableItem } from '../source';
import type { HipatternsOptions, Own } from '../types/pickers';
import { highlighterMatches, highlighterNames, type HighlighterMatch } from '../words/matches';

export const options: Schema<WithDefaults<Own<HipatternsOptions>, 'scope'>> = {
  scope: { type: 'string', values: ['all', 'current'], default: 'all' },
  highlighters: { type: 'table' },
};

type Match = Omit<HighlighterMatch, 'highlighter'> & { highlighter: string | number };
type Names = HipatternsOptions['highlighters'];

interface MiniHipatterns {
  get_enabled_buffers: (this: void) => BufferId[];
  get_matches: (this: void, buffer: BufferId, names: Names) => Match[];
}

function isShown(buffer: BufferId): boolean {
  return vim.bo[buffer]!.buflisted || vim.fn.bufwinid(buffer) !== -1;
}

function toItems(matches: Match[]): (Match & TableItem)[] {
  const cwd = vim.fn.getcwd();
  const pad = padderFor(matches.map(({ highlighter }) => tostring(highlighter)));
  return matches.map((match) => {
    const { highlighter, bufnr, lnum, col } = match;
    const position = positionText(bufferLabel(bufnr, cwd), lnum, col);
    return clamp({
      ...match,
      text: `${pad(tostring(highlighter))} │ ${position}│${lineAround(lineText(bufnr, lnum), col)}`,
    });
  });
}

export const source: SourceFactory<Match & TableItem> = (given) => {
  const { scope, highlighters } = readOptions('hipatterns', options, given);
  // It can be enabled in a buffer without `setup`, and so without its global.
  const mini = (_G.package.loaded as Record<string, unknown>)['mini.hipatterns'] as MiniHipatterns | undefined;
  if (!mini && highlighterNames().length === 0) {
    showWarning('extra', 'The hipatterns picker needs `highlighters` in `setup`, or mini.hipatterns');
    return undefined;
  }
  const current = scope === 'current' ? [vim.api.nvim_get_current_buf()] : undefined;
  const theirs = mini
    ? (current ?? mini.get_enabled_buffers()).flatMap((buffer) => mini.get_matches(buffer, highlighters))
    : [];
  const names = highlighters?.map((name) => tostring(name));
  const buffers = current ?? vim.api.nvim_list_bufs().filter((buffer) => isShown(buffer));
  const ours = buffers.flatMap((buffer) => highlighterMatches(buffer, names));
  return {
    name: `Hipatterns matches (${scope})`,
    items: toItems([...theirs, ...ours]),
    parts: (item) => withMatch(positionParts(item, item.text.indexOf(' │ ') + ' │ '.length), item),
    spans: ({ highlighter, hl_group }) =>
      hl_group === undefined ? [] : [{ group: hl_group, from: 0, to: tostring(highlighter).length }],
  };
};
