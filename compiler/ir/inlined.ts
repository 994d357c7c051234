import type { Span } from '../diagnostics/source.js';

interface InlinedSpan extends Span {
  readonly caller?: InlinedCall;
}

/** A call of a macro or include whose body now stands in its place. Errors in that body still name it. */
export class InlinedCall {
  /** Nodes that had one span must still have one, since the emitter lets them share a position. */
  readonly #spans = new Map<Span, InlinedSpan>();

  constructor(
    readonly name: string,
    readonly span: Span,
  ) {}

  /** A span of the body, as this call runs it. */
  within(span: Span): Span {
    let inlined = this.#spans.get(span);
    if (!inlined) {
      inlined = { source: span.source, start: span.start, end: span.end, caller: this };
      this.#spans.set(span, inlined);
    }
    return inlined;
  }
}

export const callerOf = (span: Span): InlinedCall | undefined => (span as InlinedSpan).caller;
