// The build writes this module. Bundlers get static imports, which they all follow; Node loads each part on first use.
import type { Exports, Host } from './host.js';

/** Each part of the runtime, by its subpath. */
export const RUNTIME: Record<string, () => Exports>;

export const LIBRARIES: Pick<Host, 'acorn' | 'yaml'>;
