// Marking the best target in each word while a jump waits.
import { characterLength, characterStart } from '../reflex/utf8';
import { needleOf } from './case';
import { bestTargets, type Cell } from './reach';
import { cursorPosition } from './text';
import type { Config } from './types';

const GROUPS = ['JumpHintFirst', 'JumpHintSecond', 'JumpHintLater'];
/** The most that `matchaddpos()` takes on 0.7. */
const POSITIONS_PER_MATCH = 8;

interface Kind {
  targets: string[];
  isKeyword: boolean;
  isComposing: boolean;
}

function kindOf(character: string, config: Config): Kind {
  const targets = [character];
  for (const other of needleOf(character, 'ignore')[0] ?? []) {
    if (other !== character && needleOf(other, config.case)[0]?.includes(character)) targets.push(other);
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

/** Returns the function that removes the hints. */
export function showHints(backward: boolean, count: number, config: Config): (this: void) => void {
  const hints = bestTargets(cellsAhead(backward, config), count);
  const window = vim.api.nvim_get_current_win();
  const matches: number[] = [];
  GROUPS.forEach((group, index) => {
    const own = hints.filter(({ presses }) => Math.min(presses, GROUPS.length) === index + 1);
    for (let first = 0; first < own.length; first += POSITIONS_PER_MATCH) {
      const batch = own.slice(first, first + POSITIONS_PER_MATCH);
      matches.push(
        vim.fn.matchaddpos(
          group,
          batch.map(({ line, col }) => [line, col]),
        ),
      );
    }
  });
  vim.cmd('redraw');
  return () => {
    for (const id of matches) pcall(vim.fn.matchdelete, id, window);
  };
}
