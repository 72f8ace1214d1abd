// Marking the best target in each word while a jump waits.
import { unlessInterrupted } from '../reflex/core/errors';
import { syllableReader } from '../reflex/core/sounds/syllable';
import { cursorPosition, type Position } from '../reflex/core/text/position';
import { characterLength, characterStart } from '../reflex/core/text/utf8';
import { removeMatches } from './jumping';
import { needleOf } from './search';
import type { Config } from './types';

/** One character on the way from the cursor, in the order that a jump meets them. */
interface Cell extends Position {
  /** The targets that stop here. The first is the one to type. */
  targets: string[];
  isKeyword: boolean;
}

interface Hint extends Position {
  /** Of the jump key: 1 when the first jump arrives, 2 after one repeat, and so on. */
  presses: number;
}

const GROUPS = ['JumpHintFirst', 'JumpHintSecond', 'JumpHintLater'];
/** The most that `matchaddpos()` takes on 0.7. */
const POSITIONS_PER_MATCH = 8;

/** One hint a word: its character with the fewest presses, and the nearest of equals. */
function bestTargets(cells: Cell[], count: number): Hint[] {
  const hints: Hint[] = [];
  const stops = new LuaMap<string, number>();
  let best: Hint | undefined;
  for (const { line, col, targets, isKeyword } of cells) {
    if (best && (!isKeyword || line !== best.line)) {
      hints.push(best);
      best = undefined;
    }
    for (const target of targets) stops.set(target, (stops.get(target) ?? 0) + 1);
    const presses = (stops.get(targets[0]!) ?? 0) - count + 1;
    if (isKeyword && presses >= 1 && presses < (best?.presses ?? Infinity)) best = { line, col, presses };
  }
  if (best) hints.push(best);
  return hints;
}

interface Kind {
  targets: string[];
  isKeyword: boolean;
  isComposing: boolean;
}

function kindOf(character: string, config: Config): Kind {
  const targets = [character];
  for (const other of needleOf(character, { ...config, case: 'ignore' }).parts[0]!) {
    if (other !== character && needleOf(other, config).parts[0]!.includes(character)) targets.push(other);
  }
  // A character that has a sound is reached by its first letter.
  for (const { sounds } of syllableReader(config.match.scripts)(character, 1)) {
    for (const sound of sounds)
      if (!targets.includes(string.sub(sound, 1, 1))) targets.unshift(string.sub(sound, 1, 1));
  }
  const isComposing = vim.fn.strchars(`a${character}`, 1) === 1;
  return { targets, isKeyword: vim.fn.match(character, '\\k') === 0, isComposing };
}

/** From the cursor to the window's edge. Hidden text counts too, so a huge line or fold ends the list early. */
function cellsAhead(backward: boolean, config: Config): Cell[] {
  const origin = cursorPosition();
  const lastLine = config.multiline ? vim.fn.line(backward ? 'w0' : 'w$') : origin.line;
  const kinds = new LuaMap<string, Kind>();
  const cells: Cell[] = [];
  let budget = 2 * vim.api.nvim_win_get_width(0) * vim.api.nvim_win_get_height(0);
  for (const line of $range(origin.line, lastLine, backward ? -1 : 1)) {
    const text = vim.fn.getline(line);
    let col = line === origin.line ? origin.col : backward ? text.length + 1 : 0;
    while (budget-- > 0) {
      col = backward ? characterStart(text, col - 1) : col + (col === 0 ? 1 : characterLength(text, col));
      if (col < 1 || col > text.length) break;
      const character = string.sub(text, col, col + characterLength(text, col) - 1);
      const kind = kinds.get(character) ?? kindOf(character, config);
      kinds.set(character, kind);
      if (!kind.isComposing) cells.push({ line, col, targets: kind.targets, isKeyword: kind.isKeyword });
    }
    if (budget <= 0) break;
  }
  return cells;
}

function show(hints: Hint[]): void {
  GROUPS.forEach((group, index) => {
    const own = hints.filter(({ presses }) => Math.min(presses, GROUPS.length) === index + 1);
    const positions = own.map(({ line, col }): [number, number] => [line, col]);
    for (let first = 0; first < positions.length; first += POSITIONS_PER_MATCH) {
      vim.fn.matchaddpos(group, positions.slice(first, first + POSITIONS_PER_MATCH));
    }
  });
}

/** Shows the hints for as long as `read` waits. */
export function withHints(backward: boolean, count: number, config: Config, read: () => string | undefined) {
  const window = vim.api.nvim_get_current_win();
  const target = unlessInterrupted(() => {
    show(bestTargets(cellsAhead(backward, config), count));
    return read();
  });
  removeMatches(window, GROUPS);
  return target;
}
