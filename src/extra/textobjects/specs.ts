// The generators run in users' configs, so what finds the regions is loaded only when a key asks for it.
import { checkArgument } from '../../reflex/config/schema';
import type { SeverityFilter, TextobjectSpec } from './types';
import defer * as finders from './finders';

/** All lines; `i` leaves out the blank ones at either end. */
export function buffer(): TextobjectSpec {
  return (kind) => finders.findBuffer(kind);
}

/** The text of a diagnostic. */
export function diagnostic(severity?: SeverityFilter): TextobjectSpec {
  checkArgument('extra', 'severity', severity, { type: ['number', 'string', 'table'] });
  return () => finders.findDiagnostics(severity);
}

/** Lines indented more than the two around them; `a` includes those two. */
export function indent(): TextobjectSpec {
  return (kind, _key, search) => finders.findScopes(kind, search);
}

/** The text of [count] lines; `i` starts after the indent. */
export function line(): TextobjectSpec {
  return (kind, _key, search) => finders.findLines(kind, search?.n_times ?? 1);
}

/** A run of digits; `a` includes a minus sign and a decimal part. */
export function number(): TextobjectSpec {
  return (kind, _key, search) => finders.findNumbers(kind, search ?? {});
}
