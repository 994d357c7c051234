// The whole state stands in the address's fragment, which no server sees.
import type { State } from '../messages.js';

const EDITIONS: readonly State['edition'][] = ['modern', 'classic'];
export const FORMATS = ['html', 'txt', 'json', 'yaml', 'csv', 'xml'];

/** A short link can unpack to a great deal. */
const MAX_SIZE = 2 ** 22;

function atMost(size: number): TransformStream<Uint8Array, Uint8Array> {
  let left = size;
  return new TransformStream({
    transform(chunk, controller) {
      left -= chunk.length;
      if (left < 0) throw new RangeError('the state is too large');
      controller.enqueue(chunk);
    },
  });
}

export async function encode({ template, data, edition, format }: State): Promise<string> {
  const json = new Blob([JSON.stringify({ template, data, edition, format })]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Undefined for a fragment that is damaged. */
export async function decode(fragment: string): Promise<State | undefined> {
  try {
    const packed = Uint8Array.from(atob(fragment.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    const json = new Blob([packed])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .pipeThrough(atMost(MAX_SIZE));
    const { template, data, edition, format } = await new Response(json).json();
    const isSound =
      typeof template === 'string' &&
      typeof data === 'string' &&
      EDITIONS.includes(edition) &&
      FORMATS.includes(format);
    return isSound ? { template, data, edition, format } : undefined;
  } catch {
    return undefined;
  }
}
