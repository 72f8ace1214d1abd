// All that `jump2d` remembers between keys.
import type { Jump, Request } from './mode';

export const state: {
  /** The jump that is asking its questions. */
  asking?: { jump: Jump; isStopped: boolean };
  /** The jump whose `Jump2dStop` is still due. */
  unfinished?: Jump;
  /** What `resume` runs. */
  latest?: Request;
  hasGroups?: boolean;
} = {};
