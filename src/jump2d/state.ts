// All that `jump2d` remembers between keys.
import type { Jump, Request } from './mode';

export interface Painter {
  enter: (this: void, window: WindowId, buffer: BufferId) => boolean;
  paint: (this: void, window: WindowId, row: number) => void;
}

export const state: {
  /** The jump that is asking its questions. */
  asking?: { jump: Jump; isStopped: boolean };
  /** The jump whose `Jump2dStop` is still due. */
  unfinished?: Jump;
  /** What `resume` runs. */
  latest?: Request;
  /** What `two_characters` last looked for. */
  characters?: string;
  /** The jump whose matches `<Plug>(jump2d-next)` goes through. */
  landed?: Jump;
  /** Draws the labels. It is there only while they are shown. */
  painter?: Painter;
  /** Ends the labels of the `/` that is open. */
  leaveSearch?: (this: void) => void;
  isPrepared?: boolean;
} = {};
