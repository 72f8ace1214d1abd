import { find } from '../../reflex/core/text/pattern';

export interface Splitter {
  /** The records that `chunk` completes. */
  feed: (this: void, chunk: string) => string[];
  /** The last record, if no separator ended it. */
  rest: (this: void) => string[];
}

/** Cuts a stream into records at a one-byte separator, wherever its chunks happen to end. Each keeps `mostBytes`. */
export function splitter(separator: string, mostBytes = 2 ** 30): Splitter {
  let pieces: string[] = [];
  let held = 0;
  return {
    feed: (chunk) => {
      const records: string[] = [];
      let from = 1;
      for (;;) {
        const at = find(chunk, separator, from, true)[0];
        if (at === undefined) break;
        let record = string.sub(chunk, from, at - 1);
        if (from === 1) {
          record = table.concat(pieces) + record;
          [pieces, held] = [[], 0];
        }
        records.push(record.length > mostBytes ? string.sub(record, 1, mostBytes) : record);
        from = at + 1;
      }
      if (from <= chunk.length && held < mostBytes) pieces.push(string.sub(chunk, from));
      held += chunk.length - from + 1;
      return records;
    },
    rest: () => (pieces.length > 0 ? [table.concat(pieces)] : []),
  };
}

export function withoutReturn(line: string): string {
  return string.byte(line, -1) === 13 ? string.sub(line, 1, -2) : line;
}
