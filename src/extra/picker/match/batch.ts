// Between lists of items and batches.
import type { Batch, Item } from '../../source';
import { textOf } from '../item';
import { compose, hasMarks } from './compose';

/** Small enough to be searched between two keys. */
export const BATCH_SIZE = 1000;

export function sizeOf({ starts }: Batch<Item>): number {
  return starts.length - 1;
}

/** `offset` counts from 0. */
export function searchedText({ text, starts }: Batch<Item>, offset: number): string {
  return string.sub(text, starts[offset]!, starts[offset + 1]! - 1);
}

export function itemOf(batch: Batch<Item>, offset: number): Item {
  return batch.toItem(searchedText(batch, offset), offset);
}

export function appendItems(list: Item[], batch: Batch<Item>): void {
  const first = list.length;
  for (const offset of $range(0, sizeOf(batch) - 1)) list[first + offset] = itemOf(batch, offset);
}

export function batchOf<T extends Item>(texts: string[], toItem: Batch<T>['toItem']): Batch<T> {
  const starts = [1];
  for (const offset of $range(0, texts.length - 1)) starts[offset + 1] = starts[offset]! + texts[offset]!.length;
  return { text: table.concat(texts), starts, toItem };
}

/** The same items, with their texts as `compose` gives them. */
export function composed(batch: Batch<Item>): Batch<Item> {
  if (!hasMarks(batch.text)) return batch;
  const texts: string[] = [];
  for (const offset of $range(0, sizeOf(batch) - 1)) texts.push(compose(searchedText(batch, offset))[0]);
  return { ...batchOf(texts, (_, offset) => itemOf(batch, offset)), favour: batch.favour };
}

function sameText(text: string): string {
  return text;
}

function lookUpIn(items: Item[]): Batch<Item>['toItem'] {
  return (_, offset) => items[offset]!;
}

export function toBatches(all: Item[]): Batch<Item>[] {
  const batches: Batch<Item>[] = [];
  for (const from of $range(0, all.length - 1, BATCH_SIZE)) {
    const items = all.slice(from, from + BATCH_SIZE);
    // Strings are not kept one by one, as the collector would have to visit each.
    const areStrings = items.every((item) => typeof item === 'string');
    const texts = areStrings ? items : items.map((item) => textOf(item));
    batches.push(batchOf<Item>(texts, areStrings ? sameText : lookUpIn(items)));
  }
  return batches;
}
