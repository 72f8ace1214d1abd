import { objectMode } from './objects';

export const mode = objectMode('a');
