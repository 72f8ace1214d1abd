import type { Mode } from '../mode';
import { wordEdges } from '../spotters/keywords';

export const mode: Mode = { scan: (line) => wordEdges(line, 'end') };
