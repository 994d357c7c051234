import type { OnWarning } from '../data/values.js';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface ParseOptions {
  /** What stands before the fractions in a table, where its numbers do not show it. */
  readonly dataDecimal?: DecimalMark;
  readonly onWarning?: OnWarning;
}
