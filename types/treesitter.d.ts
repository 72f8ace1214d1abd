/** @noSelfInFile */

type ConcealMetadata = Partial<Record<'conceal' | 'conceal_lines', string>>;
type CaptureMetadata = ConcealMetadata & Record<number, ConcealMetadata | undefined>;

type SyntaxQueryGetter = (this: void, language: string, name: string) => SyntaxQuery | undefined;

interface SyntaxNode {
  named_descendant_for_range(this: SyntaxNode, ...range: [number, number, number, number]): SyntaxNode | undefined;
  id(this: SyntaxNode): string;
  parent(this: SyntaxNode): SyntaxNode | undefined;
  range(this: SyntaxNode): LuaMultiReturn<[fromRow: number, fromCol: number, toRow: number, toCol: number]>;
  type(this: SyntaxNode): string;
  named(this: SyntaxNode): boolean;
  iter_children(this: SyntaxNode): LuaIterable<LuaMultiReturn<[child: SyntaxNode, field: string | undefined]>>;
}

interface SyntaxTree {
  root(this: SyntaxTree): SyntaxNode;
  copy(this: SyntaxTree): SyntaxTree;
}

interface SyntaxParser {
  for_each_tree(this: SyntaxParser, visit: (this: void, tree: SyntaxTree, parser: SyntaxParser) => void): void;
  lang(this: SyntaxParser): string;
  parse(this: SyntaxParser, rows: [from: number, to: number] | true): void;
}

interface SyntaxQuery {
  /** By pattern, its predicates and directives. */
  info: { patterns: Record<number, (string | number)[][]> };
  iter_captures(
    this: SyntaxQuery,
    root: SyntaxNode,
    buffer: BufferId,
    fromRow: number,
    toRow: number,
  ): LuaIterable<LuaMultiReturn<[capture: number, node: SyntaxNode, metadata: CaptureMetadata]>>;
}

/** The module `vim.treesitter.highlighter`. */
interface SyntaxHighlighters {
  active: Record<BufferId, SyntaxHighlighter | undefined>;
}

interface SyntaxHighlighter {
  tree: SyntaxParser;
  /** Private, and its arguments differ by version. */
  for_each_highlight_state?: (this: void, ...given: unknown[]) => void;
}

declare namespace vim.treesitter {
  function get_parser(buffer: BufferId): SyntaxParser | undefined;
}

declare namespace vim.treesitter.query {
  const get: SyntaxQueryGetter | undefined;
  const get_query: SyntaxQueryGetter | undefined;
}
