export interface Entry {
  readonly meaning: string;
  /** Shown unless the failing place knows a closer one. */
  readonly hint: string;
  /** Takes its place in a classic file, where the remedy is written otherwise. */
  readonly classicHint?: string;
  /** An HTML template that causes it with no data. The reference shows it and the tests run it. */
  readonly example?: string;
}
