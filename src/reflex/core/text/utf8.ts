// Positions count bytes from 1, as in Lua. A byte that is not valid UTF-8 is a character of its own.

function isContinuation(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x80 && byte < 0xc0;
}

function byteAt(text: string, position: number): number | undefined {
  return string.byte(text, position);
}

/** The number of bytes in the character that starts at `position`. */
export function characterLength(text: string, position: number): number {
  const [lead = 0, second = 0, third = 0, fourth = 0] = string.byte(text, position, position + 3);
  if (lead < 0xc2 || lead > 0xf4 || second < 0x80 || second >= 0xc0) return 1;
  if (lead < 0xe0) return 2;
  if (third < 0x80 || third >= 0xc0) return 1;
  if (lead < 0xf0) return 3;
  return isContinuation(fourth) ? 4 : 1;
}

/** The position of the first byte of the character that holds the byte at `position`. */
export function characterStart(text: string, position: number): number {
  let start = position;
  while (start > 1 && position - start < 3 && isContinuation(byteAt(text, start))) start--;
  return start + characterLength(text, start) > position ? start : position;
}

export function codePointAt(text: string, position: number): number {
  const length = characterLength(text, position);
  const lead = byteAt(text, position) ?? 0;
  if (length === 1) return lead;
  let codePoint = lead % 2 ** (7 - length);
  for (let offset = 1; offset < length; offset++)
    codePoint = codePoint * 64 + ((byteAt(text, position + offset) ?? 0) % 64);
  return codePoint;
}

/** The whole characters within the first `bytes` of the text. */
export function cutAt(text: string, bytes: number): string {
  return string.sub(text, 1, characterStart(text, bytes + 1) - 1);
}

export function firstCharacter(text: string): string {
  return text.length <= 1 ? text : string.sub(text, 1, string.byte(text) < 0x80 ? 1 : characterLength(text, 1));
}

export function characters(text: string): string[] {
  const result: string[] = [];
  for (let [position, count] = [1, 0]; position <= text.length; count++) {
    const next = position + (string.byte(text, position) < 0x80 ? 1 : characterLength(text, position));
    result[count] = string.sub(text, position, next - 1);
    position = next;
  }
  return result;
}
