import type { Findings } from './findings.js';
import type { Names } from './names.js';
import type { Dialect, Language, Spot } from './trail.js';

/** What a rule may ask of the walk, at the node that it looks at. */
export interface Context {
  readonly findings: Findings;
  readonly names: Names;
  readonly language: Language;
  readonly dialect: Dialect;
  /** Where the node's output would begin. */
  spot(): Spot;
  /** Where `text` would end, if it were written at `spot`. */
  spotAfter(spot: Spot, text: string): Spot;
}
