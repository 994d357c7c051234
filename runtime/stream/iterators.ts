// The iterator of a web or Node stream closes only after the next element, which an idle stream may never give.

export interface Source extends AsyncIterable<unknown> {
  readonly pipe?: unknown;
  readonly destroy?: unknown;
}

export function iteratorOf(source: Source): AsyncIterator<unknown> {
  if (source instanceof ReadableStream) {
    const reader = source.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
    };
  }
  return source[Symbol.asyncIterator]();
}

/** For a source whose next element is being waited for. */
export function interrupt(source: Source): void {
  if (typeof source.pipe === 'function' && typeof source.destroy === 'function') source.destroy();
}
