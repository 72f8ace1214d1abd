// Between lists of items and batches.
import type { Batch, Item } from '../../source';
import { textOf } from '../item';

/** Small enough to be searched between two keys. */
export const BATCH_SIZE = 1000;

export function sizeOf({ starts }: Batch<Item>): number {
  return starts.length - 1;
}

/** `offset` counts from 0. */
export function itemOf({ text, starts, toItem }: Batch<Item>, offset: number): Item {
  return toItem(string.sub(text, starts[offset]!, starts[offset + 1]! - 1), offset);
}

export function appendItems(list: Item[], batch: Batch<Item>): void {
  for (const offset of $range(0, sizeOf(batch) - 1)) list.push(itemOf(batch, offset));
}

export function toBatches(all: Item[]): Batch<Item>[] {
  const batches: Batch<Item>[] = [];
  for (const from of $range(0, all.length - 1, BATCH_SIZE)) {
    const items = all.slice(from, from + BATCH_SIZE);
    const texts = items.map((item) => textOf(item));
    const starts = [1];
    let next = 1;
    for (const text of texts) starts.push((next += text.length));
    batches.push({ text: table.concat(texts), starts, toItem: (_, offset) => items[offset]! });
  }
  return batches;
}
