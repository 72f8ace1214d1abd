import { glyphEnd, glyphStart } from '../../reflex/core/text/glyphs';
import { CLASSIC, type Mode } from '../mode';
import { defaultSpots } from '../spotters/default';

const glyphs = { glyphStart, glyphEnd };

export const mode: Mode = { scan: (line) => defaultSpots(line, glyphs), defaults: CLASSIC };
