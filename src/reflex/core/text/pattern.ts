// Lua patterns.

/** `string.find` as it behaves: it may find nothing, and a position capture is a number. */
export const find = string.find as (
  this: void,
  text: string,
  pattern: string,
  start?: number,
  plain?: true,
) => LuaMultiReturn<[first?: number, last?: number, capture?: string | number, nextCapture?: string | number]>;

/** Every ASCII character but NUL, in order. */
export const ASCII: string[] = [];

export function contains(text: string, pattern: string): boolean {
  return find(text, pattern)[0] !== undefined;
}

/** A set that matches each of these ASCII characters. It also has NUL, which no line holds, so it is never empty. */
export function setOf(members: string): string {
  let [set] = string.gsub(members, '%W', '%%%0');
  // Ranges are much quicker to match than lists.
  [set] = string.gsub(set, 'abcdefghijklmnopqrstuvwxyz', 'a-z');
  [set] = string.gsub(set, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'A-Z');
  [set] = string.gsub(set, '0123456789', '0-9');
  return `[${set}%z]`;
}

for (const code of $range(1, 127)) ASCII.push(string.char(code));
