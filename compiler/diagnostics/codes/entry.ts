export interface Entry {
  readonly meaning: string;
  /** Shown unless the failing place knows a closer one. */
  readonly hint: string;
  /** An HTML template that causes it with no data. The reference shows it and the tests run it. */
  readonly example?: string;
}
