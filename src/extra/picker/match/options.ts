// How the user wants items matched: the option `picker.case`, and a `source.match` of their own.
import { expectArgument } from '../../../reflex/config/schema';
import { caseRules, ignoresCase, type CaseRules } from '../../../reflex/text/case';
import { characters } from '../../../reflex/text/utf8';
import { settings } from '../../config';
import type { SourceOverrides } from '../../types';
import { textOf } from '../item';
import type { Matcher } from './catalogue';

export function pickerCaseRules(): CaseRules {
  return caseRules(settings.config.picker.case);
}

/** Calls `match` as mini.pick does: with indexes from 1, and all in lower case where case is ignored. */
export function userMatcher(match: NonNullable<SourceOverrides['match']>, rules: CaseRules): Matcher {
  return (items, { prompt, fold }) => {
    const prepare = prompt !== '' && ignoresCase(prompt, rules) ? fold : (text: string) => text;
    const texts = items.map((item) => prepare(textOf(item)));
    const all = items.map((_, index) => index + 1);
    const found = match(texts, all, characters(prepare(prompt)));
    expectArgument<number[]>('extra', 'opts.source.match()', found, {
      type: 'table',
      check: (list) => (list.every((index) => index in items) ? undefined : 'should return indexes of the items'),
    });
    return found.map((index) => index - 1);
  };
}
