/** Negative if `a` comes first, positive if `b` does. */
export type Comparer = (a: unknown, b: unknown) => number;

/** Runs of this length are sorted by insertion. */
const RUN = 6;

/**
 * The indices of `keys` in order, with ties as they stand. Without `compare`, the keys are all strings or all finite
 * numbers. The engine's own sort calls out for each comparison, which costs more than the comparison does.
 */
export function sortedIndices(keys: readonly unknown[], direction: number, compare?: Comparer): number[] {
  const count = keys.length;
  const numbers = !compare && typeof keys[0] === 'number' ? (keys as number[]) : undefined;
  let order: number[] = new Array(count);
  // Data is often in order already.
  let settled = 0;
  for (; settled < count && !(settled && isBefore(settled, settled - 1, direction, keys, numbers, compare)); settled++)
    order[settled] = settled;
  if (settled === count) return order;
  for (let index = settled; index < count; index++) {
    let at = index;
    for (const start = index - (index % RUN); at > start; at--) {
      if (!isBefore(index, order[at - 1], direction, keys, numbers, compare)) break;
      order[at] = order[at - 1];
    }
    order[at] = index;
  }
  let merged = count > RUN ? order.slice() : order;
  for (let width = RUN; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      let left = start;
      let right = middle;
      let at = start;
      if (middle < end && isBefore(order[middle], order[middle - 1], direction, keys, numbers, compare)) {
        while (left < middle && right < end) {
          const takesRight = isBefore(order[right], order[left], direction, keys, numbers, compare);
          merged[at++] = takesRight ? order[right++] : order[left++];
        }
      }
      while (left < middle) merged[at++] = order[left++];
      while (right < end) merged[at++] = order[right++];
    }
    const spare = order;
    order = merged;
    merged = spare;
  }
  return order;
}

/** Numbers and strings each have a `<` of their own, which the engine compiles for that one type. */
function isBefore(
  one: number,
  other: number,
  direction: number,
  keys: readonly unknown[],
  numbers: readonly number[] | undefined,
  compare: Comparer | undefined,
): boolean {
  const a = direction > 0 ? one : other;
  const b = direction > 0 ? other : one;
  if (numbers) return numbers[a] < numbers[b];
  return compare ? compare(keys[a], keys[b]) < 0 : (keys[a] as string) < (keys[b] as string);
}
