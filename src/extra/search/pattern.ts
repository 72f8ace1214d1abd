// A grep's pattern is written as for ripgrep. This says the same to git and to Neovim.
import { ignoresCase } from '../../reflex/core/config/matching';
import { contains } from '../../reflex/core/text/pattern';
import { pickerCaseRules } from '../config';

export interface Pattern {
  pattern: string;
  method: 'regex' | 'plain';
}

/** The capital in an escape such as `\S` is no letter to look for. */
export function isCaseIgnored({ pattern, method }: Pattern): boolean {
  return ignoresCase(method === 'plain' ? pattern : string.gsub(pattern, '\\.', '')[0], pickerCaseRules());
}

/** The pattern that finds this very text. */
export function literally(text: string, method: Pattern['method']): string {
  return method === 'plain' ? text : vim.fn.escape(text, '\\.+*?()|[]{}^$');
}

/** A set in brackets, an escape, the start of a group that does not capture, a lazy repeat, or any other byte. */
const PIECES = ['^%[%^?%]?[^%]]*%]', '^\\.', '^%(%?:', '^[*+]%?', '^.'];

function translate(pattern: string, piece: (text: string) => string): string {
  let [result, at] = ['', 1];
  while (at <= pattern.length) {
    const [text] = string.match(
      pattern,
      PIECES.find((each) => string.match(pattern, each, at)[0] !== undefined)!,
      at,
    );
    result += piece(text!);
    at += text!.length;
  }
  return result;
}

/** To git, the CR of a CRLF is part of the line. */
const FOR_GIT: Record<string, string> = { $: '\r?$', '\\d': '[0-9]', '\\D': '[^0-9]', '(?:': '(' };

export function gitPattern({ pattern, method }: Pattern): string {
  return method === 'plain' ? pattern : translate(pattern, (piece) => FOR_GIT[piece] ?? piece);
}

const FOR_VIM: Record<string, string> = { '\\b': '%(<|>)', '(?:': '%(', '*?': '{-}', '+?': '{-1,}' };

/** Very magic is close to the tools' syntax, once the signs that only Vim knows are text. */
export function vimPattern(search: Pattern): string {
  const start = isCaseIgnored(search) ? '\\c' : '\\C';
  if (search.method === 'plain') return `${start}\\V${vim.fn.escape(search.pattern, '\\')}`;
  const piece = (text: string) => FOR_VIM[text] ?? (contains(text, '^[<>=@%%&~]') ? `\\${text}` : text);
  return `${start}\\v${translate(search.pattern, piece)}`;
}
