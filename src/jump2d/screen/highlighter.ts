// Tree-sitter's highlighting of a buffer, which is most of what a repaint costs.
import defer * as compat from '../compat';

const concealsByQuery = new LuaMap<SyntaxQuery, boolean>();
setmetatable(concealsByQuery, { __mode: 'k' });

export function highlighterOf(buffer: BufferId): SyntaxHighlighter | undefined {
  // Loading the module would be slow, and if nobody has, no buffer is highlighted by it.
  const loaded = _G.package.loaded as Record<string, SyntaxHighlighters | undefined>;
  return loaded['vim.treesitter.highlighter']?.active[buffer];
}

function hasConcealDirective(query: SyntaxQuery): boolean {
  for (const [, directives] of pairs(query.info.patterns)) {
    for (const directive of directives)
      for (const word of directive) if (typeof word === 'string' && word.includes('conceal')) return true;
  }
  return false;
}

/** The highlights query of a language, if it can conceal text. Most cannot, and to run one takes as long as a repaint. */
export function concealingQuery(language: string): SyntaxQuery | undefined {
  const query = compat.highlightQuery(language);
  if (query && !concealsByQuery.has(query)) concealsByQuery.set(query, hasConcealDirective(query));
  return query && concealsByQuery.get(query) === true ? query : undefined;
}

export function canConceal({ tree }: SyntaxHighlighter): boolean {
  let can = false;
  tree.for_each_tree((_, parser) => {
    can ||= concealingQuery(parser.lang()) !== undefined;
  });
  return can;
}
