// After the first character, each match shows the label that it will have after the second.
import { isEraser, typeInto } from '../../reflex/input/line-edit';
import { glyphAt, glyphs } from '../../reflex/text/glyphs';
import { characters } from '../../reflex/text/utf8';
import { askForLabel } from '../labels/ask';
import { inLabelOrder, label, nthNearest } from '../labels/assign';
import { chooseNearest, goesToNearest, miss } from '../labels/offer';
import { relabel } from '../labels/relabel';
import { findMatches, isLongEnough, matcherFor, rulesFor } from '../match/query';
import type { Finder, Jump, Mode, Question, Spot, Step } from '../mode';

/** Finds one character or two. The end of a line counts as a space, so that its last character can be reached. */
function finderOf(jump: Jump, typed: string): Finder {
  const { find } = matcherFor(jump, typed, 'literal');
  const [first = '', second] = glyphs(typed);
  if (second === undefined || !rulesFor(jump).finds(second, ' ', true)) return find;
  const findFirst = matcherFor(jump, first, 'literal').find;
  return (line) => [...find(line), ...findFirst(line).filter(([, after]) => after > line.text.length && !line.isCut)];
}

/** Matches with the same second character will compete, so each such family is labelled by itself. */
function preview(matches: Spot[], jump: Jump): void {
  const { family } = rulesFor(jump);
  const names = new LuaMap<string, string>();
  const families = new LuaMap<string, Spot[]>();
  for (const match of inLabelOrder(matches, jump)) {
    const { line, after = 1 } = match;
    const second = after > line.text.length ? ' ' : glyphAt(line.text, after);
    if (!names.has(second)) names.set(second, family(second));
    const name = names.get(second)!;
    if (!families.has(name)) families.set(name, []);
    families.get(name)!.push(match);
  }
  for (const [, members] of families) {
    if (members.length > 1) (goesToNearest(jump) ? chooseNearest : label)(members, jump);
  }
}

/** By sound, one match may go on with several letters, and so belong to several families. */
function canPreview(jump: Jump, typed: string, matches: Spot[]): boolean {
  const isBySound = jump.options.match.scripts.length > 0 && matches.some(({ line }) => !line.isAscii);
  return jump.count === 0 && isLongEnough(jump, typed) && !isBySound;
}

function prompt(typed: string): string {
  return `Two characters: ${typed}`;
}

function askForLabelOfPair(jump: Jump, pair: string, spots: Spot[], previewed: Spot[]): Question {
  relabel(inLabelOrder(spots, jump), previewed, characters(jump.options.labels), jump);
  const question = askForLabel(jump, {
    spots,
    current: nthNearest(spots, jump),
    prompt: prompt(pair),
    otherwise: (input) =>
      isEraser(input) ? askFor(jump, typeInto(pair, input)) : input.kind === 'paste' ? question : undefined,
    askAgain: () => askForLabelOfPair(jump, pair, findMatches(jump, finderOf(jump, pair)), spots),
  });
  return question;
}

function finish(jump: Jump, pair: string, previewed: Spot[]): Step {
  jump.query = pair;
  const spots = findMatches(jump, finderOf(jump, pair));
  if (jump.count === 0 && spots.length > 1)
    return goesToNearest(jump) ? chooseNearest(spots, jump) : askForLabelOfPair(jump, pair, spots, previewed);
  const spot = nthNearest(spots, jump);
  if (!spot) miss(jump);
  return spot && { spot };
}

/** `typed` is nothing yet, or the first character. Even with no match the second is awaited: it is on its way. */
function askForMore(jump: Jump, typed: string): Question {
  if (typed !== '') jump.query = typed;
  const spots = typed === '' ? [] : findMatches(jump, finderOf(jump, typed));
  if (canPreview(jump, typed, spots)) preview(spots, jump);
  const otherwise: Question['answer'] = (input) => {
    const next = typeInto(typed, input);
    return next === typed && !isEraser(input) ? undefined : askFor(jump, next, spots);
  };
  return askForLabel(jump, {
    spots,
    current: nthNearest(spots, jump),
    isPreview: true,
    prompt: prompt(typed),
    otherwise,
    onMiss: () => typed !== '' && miss(jump),
    askAgain: () => askForMore(jump, typed),
  });
}

function askFor(jump: Jump, typed: string, previewed: Spot[] = []): Step {
  const [first, second] = glyphs(typed);
  return second === undefined ? askForMore(jump, typed) : finish(jump, first! + second, previewed);
}

export const mode: Mode = {
  begin: (jump) => askFor(jump, jump.query ?? ''),
  finder: (jump) => finderOf(jump, jump.query ?? ''),
  isVivid: true,
};
