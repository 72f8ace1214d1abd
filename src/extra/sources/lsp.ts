import { nearest } from '../../reflex/core/config/nearest';
import type { Schema } from '../../reflex/core/config/schema';
import { showWarning } from '../../reflex/core/message/notify';
import { lineText } from '../../reflex/core/text/position';
import { clientsFor } from '../compat';
import { fileReader } from '../items/files';
import { toUnits } from '../lsp/encoding';
import { comesBefore, kindSpans, partsOf, type LspItem } from '../lsp/items';
import { KINDS } from '../lsp/replies';
import { requestAll, type LspRequest } from '../lsp/request';
import { checkNames, readOptions, throwMissingScope, type WithDefaults } from '../options';
import type { Picker, Source, SourceFactory } from '../source';
import type { LspOptions, Own } from '../types/pickers';

const METHODS: Record<LspOptions['scope'], string> = {
  declaration: 'textDocument/declaration',
  definition: 'textDocument/definition',
  document_symbol: 'textDocument/documentSymbol',
  implementation: 'textDocument/implementation',
  references: 'textDocument/references',
  type_definition: 'textDocument/typeDefinition',
  workspace_symbol: 'workspace/symbol',
  workspace_symbol_live: 'workspace/symbol',
};

const SCOPES = vim.tbl_keys(METHODS);
table.sort(SCOPES);

function checkKinds(kinds: string[]): string | undefined {
  const problem = checkNames(kinds);
  if (problem !== undefined) return problem;
  const wrong = kinds.find((kind) => !KINDS.includes(kind));
  if (wrong === undefined) return undefined;
  return `has no kind "${wrong}"; did you mean "${nearest(wrong, KINDS) ?? 'Function'}"?`;
}

export const options: Schema<WithDefaults<Partial<Own<LspOptions>>, 'symbol_query' | 'jump_if_single'>> = {
  jump_if_single: { type: 'boolean', default: false },
  kinds: { type: 'table', check: checkKinds },
  scope: { type: 'string', values: SCOPES },
  symbol_query: { type: 'string', default: '' },
};

function paramsFor(scope: LspOptions['scope'], buffer: BufferId, query: string): LspRequest['params'] {
  if (METHODS[scope] === METHODS.workspace_symbol) return () => ({ query });
  const textDocument = { uri: vim.uri_from_bufnr(buffer) };
  if (scope === 'document_symbol') return () => ({ textDocument });
  const [lnum, byte] = vim.api.nvim_win_get_cursor(0);
  const line = lineText(buffer, lnum);
  const context = scope === 'references' ? { includeDeclaration: true } : undefined;
  return (encoding) => ({
    textDocument,
    context,
    position: { line: lnum - 1, character: toUnits(line, byte, encoding) },
  });
}

/** Shows each server's items as they come, so that a slow one holds up none of the others. */
function listOnce(request: LspRequest, picker: Picker<LspItem>, isSorted: boolean): void {
  const all: LspItem[] = [];
  const problems: string[] = [];
  const cancel = requestAll(request, ({ items, problem, isLast }) => {
    for (const item of items) all.push(item);
    if (problem !== undefined) problems.push(problem);
    if (isSorted) table.sort(isLast ? all : items, comesBefore);
    if (!isLast) picker.addItems(items);
    else if (problems.length === request.clients.length) picker.fail(problems.join('; '));
    else {
      if (problems.length > 0) showWarning('extra', problems.join('; '));
      picker.setItems(all);
    }
  });
  picker.onClose(cancel);
}

function listLive(request: LspRequest): Pick<Source<LspItem>, 'items' | 'onClose' | 'search'> {
  let cancel: (() => void) | undefined;
  let hasWarned = false;
  return {
    items: [],
    onClose: () => cancel?.(),
    search: (query, picker) => {
      cancel?.();
      if (query === '') {
        picker.setItems([]);
        return;
      }
      let all: LspItem[] = [];
      cancel = requestAll({ ...request, params: () => ({ query }) }, ({ items, problem }) => {
        if (problem !== undefined && !hasWarned) showWarning('extra', problem);
        hasWarned ||= problem !== undefined;
        all = all.concat(items);
        picker.setItems(all);
      });
    },
  };
}

function wordOr(name: string): string {
  const [isThere, word] = pcall(() => vim.fn.expand('<cword>'));
  return isThere && word !== '' ? word : name;
}

export const source: SourceFactory<LspItem> = (given) => {
  const {
    scope = throwMissingScope('lsp', SCOPES),
    symbol_query,
    jump_if_single,
    kinds,
  } = readOptions('lsp', options, given);
  const method = METHODS[scope];
  const buffer = vim.api.nvim_get_current_buf();
  const clients = clientsFor(buffer, method);
  if (clients.length === 0) {
    showWarning('extra', `No language server of this buffer answers ${method}`);
    return undefined;
  }
  const unnamed = vim.api.nvim_buf_get_name(buffer) === '' ? buffer : undefined;
  const layout = { cwd: vim.fn.getcwd(), showsPosition: scope !== 'document_symbol', linesOf: fileReader(), unnamed };
  const request = { clients, buffer, method, layout, kinds, params: paramsFor(scope, buffer, symbol_query) };
  const common = {
    name: `LSP (${scope})`,
    spans: kindSpans,
    parts: partsOf,
    hasFileIcons: layout.showsPosition,
    tagName: wordOr(scope),
  };
  if (scope === 'workspace_symbol_live') return { ...common, ...listLive(request) };
  return {
    ...common,
    choosesLoneItem: jump_if_single,
    start: (picker) => listOnce(request, picker, scope !== 'workspace_symbol'),
  };
};
