function editDistance(a: string, b: string): number {
  let previous: number[] = [];
  for (let j = 0; j <= b.length; j++) previous[j] = j;
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = previous[j - 1]! + (string.byte(a, i) === string.byte(b, j) ? 0 : 1);
      current[j] = Math.min(substitution, previous[j]! + 1, current[j - 1]! + 1);
    }
    previous = current;
  }
  return previous[b.length]!;
}

/** The name that `typo` most resembles; the alphabetically first of equals. */
export function nearest(typo: string, names: string[]): string | undefined {
  let best: string | undefined;
  let bestDistance = Infinity;
  for (const name of names) {
    const distance = editDistance(string.sub(typo, 1, 64), name);
    if (best === undefined || distance < bestDistance || (distance === bestDistance && name < best)) {
      best = name;
      bestDistance = distance;
    }
  }
  return best;
}
