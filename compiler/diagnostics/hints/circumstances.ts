import type { Edition } from '../source.js';

/** What is known of a failure beside its message. */
export interface Circumstances {
  readonly edition: Edition;
  /** The file that a render failed in. */
  readonly text?: string | undefined;
  /** What that render was given. */
  readonly data?: unknown;
}
