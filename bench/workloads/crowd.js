// The other templates of a large application. They share an engine's runtime with the workloads, so V8 cannot
// specialise that runtime to the few shapes and types that the workloads have.
import { generator } from './random.js';

export const CROWD_SIZE = 200;
export const KEY_ORDERS = 8;

/** The part of a dialect that is the same in all engines whose expressions are JavaScript. */
export const javaScriptValues = (value) => ({
  value,
  upper: (path) => value(`${path}.toUpperCase()`),
  joined: (path) => value(`${path}.join(', ')`),
  money: (price, count) => value(`(${price} * ${count}).toFixed(2)`),
});

/** V8 holds a string flat, as a slice of another or as a tree, and a number as a small integer or a double. */
const anyValue = (g) =>
  g.pick([
    () => g.text(1, 12),
    () => g.text(8, 12).slice(1),
    () => `${g.text(3, 4)} 東京 ${g.word()}`,
    () => g.int(-500, 500),
    () => g.int(1, 9999) * 1e7,
    () => g.int(1, 9999) / 8,
  ])();

/** Each kind of field has a way to make its value, and its markup in a dialect. */
const FIELDS = [
  { make: anyValue, write: (d, path) => `<p>${d.value(path)}</p>` },
  { make: anyValue, write: (d, path) => `<abbr title="${d.value(path)}">?</abbr>` },
  { make: (g) => g.url('pages'), write: (d, path) => `<a href="${d.value(path)}">more</a>` },
  { make: (g) => g.text(1, 4), write: (d, path) => `<h3>${d.upper(path)}</h3>` },
  { make: (g) => g.list(g.int(0, 4), () => anyValue(g)), write: (d, path) => `<p>${d.joined(path)}</p>` },
  { make: (g) => g.pick([true, false, null, undefined, 'yes']), write: (d, path) => d.when(path, '<hr>') },
  {
    make: (g) => ({ price: g.int(1, 99999) / g.pick([1, 20, 100]), count: g.int(1, 9) }),
    write: (d, path) => `<b>${d.money(`${path}.price`, `${path}.count`)}</b>`,
  },
];

class Model {}

const CONTAINERS = [
  (fields) => fields,
  (fields) => Object.freeze(fields),
  (fields) => Object.assign(Object.create(null), fields),
  (fields) => Object.assign(new Model(), fields),
];

function recordType(g) {
  const fields = g.list(g.int(2, 8), (i) => ({ name: `${g.word()}_${i}`, ...g.pick(FIELDS) }));
  const contain = g.pick(CONTAINERS);
  return {
    names: fields.map(({ name }) => name),
    make: (more) => contain({ ...Object.fromEntries(fields.map(({ name, make }) => [name, make(g)])), ...more }),
    write: (d, prefix) => fields.map(({ name, write }) => write(d, prefix + name)).join(''),
  };
}

/** The same pages for every dialect: each is a source, and data sets for it. */
export function crowd(d) {
  const g = generator(6789123);
  return g.list(CROWD_SIZE, (i) => {
    const [head, row, list] = [recordType(g), recordType(g), `rows_${i}`];
    const body = `<main>${head.write(d, '')}<ul>${d.loop(list, `<li>${row.write(d, 'row.')}</li>`)}</ul></main>`;
    return {
      source: d.page([...head.names, list], body),
      sets: g.list(4, () => head.make({ [list]: g.list(g.int(0, 8), () => row.make()) })),
    };
  });
}

/** A copy of the data in which each object has one of several shapes, as records from many sources have. */
export function reshaped(data, g) {
  if (Array.isArray(data)) return data.map((item) => reshaped(item, g));
  if (typeof data !== 'object' || data === null) return data;
  const order = g.int(1, KEY_ORDERS);
  const entries = Object.entries(data).map(([key, value]) => [key, reshaped(value, g)]);
  const cut = order % (entries.length || 1);
  return Object.fromEntries([...entries.slice(cut), [`extra${order}`, order], ...entries.slice(0, cut)]);
}
