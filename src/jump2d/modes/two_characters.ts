// After the first character, each match shows the label that it will have after the second.
import { isEraser, typeInto } from '../../reflex/input/line-edit';
import type { TypedInput } from '../../reflex/input/wait';
import { askForLabel, isEnter } from '../labels/ask';
import { inLabelOrder, label, nthNearest, relabel } from '../labels/assign';
import { characters } from '../../reflex/text/utf8';
import { findMatches, matcherFor, rulesFor } from '../match/query';
import type { Jump, Mode, Question, Spot, Step } from '../mode';
import { glyphAt, glyphs } from '../../reflex/text/glyphs';
import { miss } from '../screen/spots';

/** The end of a line counts as a space, so that its last character can be reached. */
function secondOf({ line, after = 1 }: Spot): string {
  return after > line.text.length ? ' ' : glyphAt(line.text, after);
}

/** Matches with the same second character will compete, so each such family is labelled by itself. */
function preview(matches: Spot[], jump: Jump): void {
  const { family } = rulesFor(jump);
  const families = new LuaMap<string, Spot[]>();
  for (const match of inLabelOrder(matches, jump)) {
    const name = family(secondOf(match));
    const members = families.get(name) ?? [];
    members.push(match);
    families.set(name, members);
  }
  for (const [, members] of families) if (members.length > 1) label(members, jump);
}

function finish(jump: Jump, first: string, second: string, previewed: Spot[]): Step {
  jump.query = first + second;
  const { finds, mindsCase } = rulesFor(jump);
  const isExact = mindsCase(jump.query);
  const matches = findMatches(jump, matcherFor(jump, first, 'literal')).filter(
    (match) => finds(first, glyphAt(match.line.text, match.at), isExact) && finds(second, secondOf(match), isExact),
  );
  if (jump.count > 0 || matches.length <= 1) return take(matches, jump);
  const spots = inLabelOrder(matches, jump);
  for (const spot of spots) spot.after = Math.min((spot.after ?? 0) + secondOf(spot).length, spot.line.text.length + 1);
  relabel(spots, previewed, characters(jump.options.labels), jump);
  const nearest = nthNearest(spots, jump);
  const answer = (input: TypedInput): Step => {
    if (isEraser(input)) return askFor(jump, typeInto(first + second, input));
    return isEnter(input) ? nearest : askForLabel(spots).answer(input);
  };
  return { spots, nearest, prompt: prompt(jump.query), answer };
}

function take(matches: Spot[], jump: Jump): Step {
  const spot = nthNearest(matches, jump);
  if (!spot) miss(jump);
  return spot;
}

function prompt(typed: string): string {
  return `Two characters: ${typed}`;
}

/** `typed` is nothing yet, or the first character. */
function askForMore(jump: Jump, typed: string): Question {
  const spots = typed === '' ? [] : findMatches(jump, matcherFor(jump, typed, 'literal'));
  if (jump.count === 0) preview(spots, jump);
  const answer = (input: TypedInput): Step => {
    if (isEnter(input) && typed !== '') {
      jump.query = typed;
      return take(spots, jump);
    }
    const next = isEnter(input) ? typed : typeInto(typed, input);
    return next === typed && !isEraser(input) ? undefined : askFor(jump, next, spots);
  };
  // Even with no match, the second character is awaited: it is on its way, and would run as a command.
  return { spots, prompt: prompt(typed), answer, askAgain: () => askForMore(jump, typed) };
}

function askFor(jump: Jump, typed: string, previewed: Spot[] = []): Step {
  const [first, second] = glyphs(typed);
  return first === undefined || second === undefined ? askForMore(jump, typed) : finish(jump, first, second, previewed);
}

export const mode: Mode = { begin: (jump) => askFor(jump, jump.query ?? '') };
