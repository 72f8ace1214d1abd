// Which letter and combining mark make which single character, by the Unicode data of Node.js.

/** Latin, Greek and Cyrillic; kana; and the additional Latin and Greek. */
const BLOCKS = [
  [0xc0, 0x4ff],
  [0x1e00, 0x1fff],
  [0x3040, 0x30ff],
] as const;

export function compositionTable(): string {
  const entries: string[] = [];
  for (const [first, last] of BLOCKS) {
    for (let codePoint = first; codePoint <= last; codePoint++) {
      const character = String.fromCodePoint(codePoint);
      const parts = character.normalize('NFD');
      if (parts.length < 2 || parts.normalize('NFC') !== character) continue;
      entries.push(`["${parts.slice(0, -1).normalize('NFC')}${parts.slice(-1)}"]="${character}"`);
    }
  }
  return `return {${entries.join(',')}}\n`;
}
