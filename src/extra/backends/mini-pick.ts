// The parts of mini.pick that are used.
import type { Item } from '../source';
import type { PickerWindow, SourceOverrides, StartOptions } from '../types/api';

export interface MiniSource extends Omit<SourceOverrides, 'items' | 'show'> {
  items?: SourceOverrides['items'] | ((this: void) => void);
  show?: (this: void, buffer: BufferId, items: Item[], query: string[], options?: { show_icons: boolean }) => void;
}

export interface MiniOptions extends Omit<StartOptions, 'source'> {
  source?: MiniSource;
}

export interface MiniPick {
  config: { source: MiniSource; window: PickerWindow };
  builtin: { resume: (this: void) => Item | undefined };
  registry: Record<string, unknown>;
  default_match: (
    this: void,
    texts: string[],
    indexes: number[],
    query: string[],
    options?: { preserve_order: boolean },
  ) => number[] | undefined;
  default_show: NonNullable<MiniSource['show']>;
  get_picker_matches: (this: void) => {
    all?: Item[];
    current?: Item;
    current_ind?: number;
    all_inds?: number[];
    marked_inds?: number[];
  };
  get_picker_query: (this: void) => string[];
  get_picker_state: (this: void) => { is_busy: boolean; windows: { target: WindowId } };
  is_picker_active: (this: void) => boolean;
  refresh: (this: void) => void;
  set_picker_items: (this: void, items: Item[]) => void;
  set_picker_match_inds: (this: void, indexes: number[], kind: 'current' | 'marked') => void;
  set_picker_opts: (this: void, options: MiniOptions) => void;
  set_picker_query: (this: void, query: string[]) => void;
  start: (this: void, options: MiniOptions) => Item | undefined;
  stop: (this: void) => void;
}

/** Present once mini.pick is set up. */
export function miniPick(): MiniPick | undefined {
  return (_G as { MiniPick?: MiniPick }).MiniPick;
}
