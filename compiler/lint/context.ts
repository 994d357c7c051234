import type { Findings } from './findings.js';
import type { Language, Spot } from './trail.js';

/** What a rule may ask of the walk, at the node that it looks at. */
export interface Context {
  readonly findings: Findings;
  readonly language: Language;
  /** Where the node's output would begin. */
  spot(): Spot;
  /** Where `text` would end, if it were written at `spot`. */
  spotAfter(spot: Spot, text: string): Spot;
  /** Whether a parameter, a loop or an earlier `\set` gives the name its value. */
  isBound(name: string): boolean;
  /** Waits until the whole template has been seen, to tell how it uses a name. */
  whenKnown(name: string, judge: (use: NameUse) => void): void;
}

export interface NameUse {
  reads: number;
  isLoopedOver: boolean;
}
