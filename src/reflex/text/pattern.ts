// Lua patterns.

/** `string.find` as it behaves: it may find nothing, and a position capture is a number. */
export const find = string.find as (
  this: void,
  text: string,
  pattern: string,
  start?: number,
  plain?: true,
) => LuaMultiReturn<[first?: number, last?: number, capture?: string | number, nextCapture?: string | number]>;

export function contains(text: string, pattern: string): boolean {
  return find(text, pattern)[0] !== undefined;
}
