// After the first character, each match shows the label that it will have after the second.
import { isEraser, typeInto } from '../../reflex/core/input/line-edit';
import { glyphAt, glyphEnd, glyphs, glyphStart } from '../../reflex/core/text/glyphs';
import { contains } from '../../reflex/core/text/pattern';
import { characters } from '../../reflex/core/text/utf8';
import { askForLabel, isOneOf } from '../labels/ask';
import { inLabelOrder, label, nthNearest } from '../labels/assign';
import { chooseNearest, goesToNearest, miss } from '../labels/offer';
import { relabel } from '../labels/relabel';
import { findMatches, isLongEnough, matcherFor, rulesFor } from '../match/query';
import type { Finder, Jump, Mode, Question, Spot, Step } from '../mode';

/** What Enter looks for, if it is the first key. */
const latest: { characters?: string } = {};

/** The end of a line counts as two spaces, so that it and the last character can be reached. */
function glyphOrSpace(text: string, at: number): string {
  return at > text.length ? ' ' : glyphAt(text, at);
}

/** Finds one character or two. */
function finderOf(jump: Jump, typed: string): Finder {
  const { finds, family } = rulesFor(jump);
  const [first = '', second] = glyphs(typed);
  const findTyped = matcherFor(jump, typed, 'literal').find;
  const endsInSpace = second !== undefined && finds(second, ' ', true);
  const findFirst = endsInSpace ? matcherFor(jump, first, 'literal').find : undefined;
  const findsLineEnd = finds(first, ' ', true) && (second === undefined || endsInSpace);
  const isWithinRun = (text: string, at: number): boolean => {
    const own = family(glyphAt(text, at));
    const isSame = (other: number) => family(glyphOrSpace(text, other)) === own;
    return at > 1 && isSame(glyphStart(text, at - 1)) && isSame(glyphEnd(text, at));
  };
  return (line) => {
    const { text, isCut } = line;
    let matches = findTyped(line);
    if (findFirst && !isCut) matches = matches.concat(findFirst(line).filter(([, after]) => after > text.length));
    if (!jump.options.match.within_runs && matches.length > 0)
      matches = matches.filter(([at]) => !isWithinRun(text, at));
    return findsLineEnd && !isCut ? [...matches, [text.length + 1, text.length + 1]] : matches;
  };
}

const WORD_BYTE = `[%w_${string.char(0x80)}-${string.char(0xff)}]`;

function isAtWordEdge({ line: { text }, at, after = at }: Spot): boolean {
  const isWord = (position: number) => position > 0 && contains(string.sub(text, position, position), WORD_BYTE);
  return isWord(at) ? !isWord(at - 1) || !isWord(after) : contains(string.sub(text, at, at), '%S');
}

/** Matches with the same second character will compete, so each such family is labelled by itself. */
function preview(matches: Spot[], jump: Jump): void {
  const { family } = rulesFor(jump);
  const names = new LuaMap<string, string>();
  const families = new LuaMap<string, Spot[]>();
  for (const match of inLabelOrder(matches, jump)) {
    const { line, after = 1 } = match;
    const second = glyphOrSpace(line.text, after);
    match.finalAfter = glyphEnd(line.text, after);
    if (!names.has(second)) names.set(second, family(second));
    const name = names.get(second)!;
    if (!families.has(name)) families.set(name, []);
    families.get(name)!.push(match);
  }
  for (const [, members] of families) {
    if (members.length > 1) (goesToNearest(members, jump) ? chooseNearest : label)(members, jump);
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

/** A search that was ended after one character has no labels. */
function finish(jump: Jump, pair: string, previewed: Spot[]): Step {
  jump.query = latest.characters = pair;
  const spots = findMatches(jump, finderOf(jump, pair));
  if (jump.count === 0 && spots.length > 1 && glyphs(pair).length > 1)
    return goesToNearest(spots, jump) ? chooseNearest(spots, jump) : askForLabelOfPair(jump, pair, spots, previewed);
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
  const current = nthNearest(spots, jump);
  const question = askForLabel(jump, {
    spots: jump.options.view.preview === 'all' ? spots : spots.filter((spot) => isAtWordEdge(spot)),
    choices: spots,
    current,
    isPreview: true,
    prompt: prompt(typed),
    otherwise,
    onMiss: () => typed !== '' && miss(jump),
    askAgain: () => askForMore(jump, typed),
  });
  const answer: Question['answer'] = (input) => {
    if (!isOneOf(input, jump.options.keys.accept)) return question.answer(input);
    if (typed === '' && latest.characters !== undefined) return finish(jump, latest.characters, []);
    if (typed !== '') latest.characters = typed;
    return question.answer(input);
  };
  return { ...question, answer };
}

function askFor(jump: Jump, typed: string, previewed: Spot[] = []): Step {
  const [first, second] = glyphs(typed);
  return second === undefined ? askForMore(jump, typed) : finish(jump, first! + second, previewed);
}

export const mode: Mode = {
  // A repeat with a count has all that it needs.
  begin: (jump) =>
    jump.count > 0 && jump.query !== undefined ? finish(jump, jump.query, []) : askFor(jump, jump.query ?? ''),
  finder: (jump) => finderOf(jump, jump.query ?? ''),
  hasSolidLabels: true,
};
