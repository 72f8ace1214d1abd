// `:Reactive list` and `:Reactive inspect`.
import { showError } from '../../reflex/core/message/notify';
import { isOperatorPending } from '../../reflex/core/mode';
import { definitionOf } from '../color/theme';
import { allPresets, enabledPresets, isEnabled, registeredNames } from '../preset/registry';
import type { NamedRules } from '../preset/rules';
import { isRunning } from '../runtime/lifecycle';
import { absentFrom, skippedKinds, unskipped } from '../snapshot/builder';
import { activeLayers, inactiveLayers, settleClaims, type Layer, type Situation } from '../snapshot/claims';
import { currentSituation, readWindows } from '../snapshot/situation';

const MODES = 'n no nov noV no^V niI niR niV nt v V ^V s S ^S i ic ix R Rv c t';
const OPERATORS = 'c d y g~ gu gU ! = gq gw g? > < zf g@';
const CONTROL_KEYS: Record<string, string> = { v: '\x16', s: '\x13' };

function echo(lines: TextChunk[][]): void {
  if (!isRunning() && registeredNames().length > 0)
    lines.unshift([['Stopped: nothing is painted until :ReactiveStart.', 'WarningMsg']]);
  const chunks = lines.flatMap((line, index): TextChunk[] => (index === 0 ? line : [['\n'], ...line]));
  vim.api.nvim_echo(chunks, false, {});
}

function padded(text: string, width: number): string {
  return text + string.rep(' ', width - vim.fn.strdisplaywidth(text));
}

export function list(): void {
  const presets = allPresets();
  const width = Math.max(0, ...presets.map(({ name }) => vim.fn.strdisplaywidth(name)));
  const lines = presets.map((preset): TextChunk[] => {
    const skipped = isEnabled(preset.name) ? skippedKinds(preset) : undefined;
    const state = skipped === undefined ? 'disabled' : skipped.winhl && skipped.hl ? 'skipped' : 'enabled';
    const details = `  ${padded(state, 8)}  priority ${preset.rules.priority ?? 0}`;
    return [[padded(preset.name, width), 'Title'], [details]];
  });
  echo(lines.length === 0 ? [[['No presets. See :help reactive.']]] : lines);
}

function describeDefinition(definition: object): string {
  const words: string[] = [];
  for (const [key, value] of pairs(definition as Record<string, unknown>)) {
    if (value === true) words.push(key);
    else if (type(value) === 'table') words.push(`${key}=(${describeDefinition(value)})`);
    else if (value !== false) words.push(`${key}=${tostring(value)}`);
  }
  return words.length === 0 ? 'cleared' : words.sort().join(' ');
}

function origin({ preset, path }: Layer): string {
  return vim.fn.strtrans(`${preset.name}: ${path}`);
}

function section(title: string, layers: Layer[], absent?: LuaSet<NamedRules>): TextChunk[][] {
  const claims = settleClaims(layers, definitionOf, absent);
  const lines: TextChunk[][] = claims.length === 0 ? [] : [[[title, 'Title']]];
  for (const { group, definition, winner, losers } of claims) {
    lines.push([[`  ${group}`, 'Identifier'], [`  ${describeDefinition(definition)}`]]);
    lines.push([[`    from ${origin(winner)}`]]);
    for (const loser of losers) lines.push([[`    over ${origin(loser)}`, 'Comment']]);
  }
  return lines;
}

/** CTRL-V and CTRL-S are hard to type on the command line. */
function toMode(word: string): string {
  const [mode] = string.gsub(word, '%^([VS])$', (letter) => CONTROL_KEYS[string.lower(letter)]!);
  return string.gsub(mode, '<[cC]%-([vVsS])>', (letter) => CONTROL_KEYS[string.lower(letter)]!)[0];
}

function askedSituation(argument: string): Situation | string {
  if (argument === '') return currentSituation();
  const [word = '', operator = '', opfunc = ''] = string.match(argument, '^(%S+)%s*(%S*)%s*(.*)$');
  const mode = toMode(word);
  if (string.match(mode, '^[nvV\x16sS\x13iRcrt!][%a\x16?]?[%a\x16]?$')[0] === undefined) {
    return `"${word}" is not a mode; try one of: ${MODES}`;
  }
  if (operator !== '' && !isOperatorPending(mode))
    return `only Operator-pending modes have an operator, as in "no ${operator}"`;
  const { states } = currentSituation();
  return { mode, operator: operator === '' ? undefined : operator, opfuncs: opfunc === '' ? [] : [opfunc], states };
}

export function inspect(argument: string): void {
  const situation = askedSituation(argument);
  if (typeof situation === 'string') {
    showError('reactive', situation);
    return;
  }
  const { mode, operator, states } = situation;
  let heading = `Mode ${vim.fn.strtrans(mode)}`;
  if (operator !== undefined) heading += `, operator ${operator}`;
  if (states.length > 0) heading += `, states ${states.join(' ')}`;

  const presets = unskipped(enabledPresets());
  const absent = absentFrom(readWindows([vim.api.nvim_get_current_win()])[0]!, presets.winhl);
  const lines = [
    ...section('Current window', activeLayers(presets.winhl, situation, 'winhl'), absent),
    ...section('Other windows', inactiveLayers(presets.winhl)),
    ...section('Global', activeLayers(presets.hl, situation, 'hl')),
  ];
  echo([[[lines.length === 0 ? `${heading}: no highlights` : heading]], ...lines]);
}

/** The arguments of `inspect` that could go on from `typed`. */
export function choices(typed: string): string[] {
  const [mode] = string.match(typed, '^no%S*%s+');
  return mode === undefined ? MODES.split(' ') : OPERATORS.split(' ').map((operator) => mode + operator);
}
