import * as js from '../js.js';
import { BytesSink } from './bytes.js';

/** Writes as for bytes, but stops for the reader where that would only make room. */
export class StreamSink extends BytesSink {
  override readonly kind = 'stream';

  #task(name: string, ...args: js.Expression[]): js.Expression {
    return js.call(this.body.linker.runtime(name, 'stream'), this.out, ...args);
  }

  override checkpoint(): void {
    this.body.add(js.when(this.#task('isFull'), js.assign(this.out, js.delegate(this.#task('pause')))));
  }

  /** A task that may wait, which must know how much output comes before it. */
  after(task: js.Expression): js.Expression {
    return this.#task('after', task);
  }

  override finish(): js.Expression {
    return this.out;
  }
}
