// Pages that spend their time in writing and escaping.
import { classic, modern } from './templates.js';

const card = (g) => ({
  name: g.text(2, 2),
  role: g.text(1, 3),
  bio: g.text(6, 14),
  avatar: g.url('avatars'),
  url: g.url('people'),
  followers: g.int(1, 50000),
});

const catalog = (g) => ({
  title: g.text(2, 4),
  products: g.list(100, () => ({
    id: g.int(1, 999999),
    name: g.text(2, 4),
    url: g.url('products'),
    description: g.text(8, 20),
    price: `$${(g.int(100, 50000) / 100).toFixed(2)}`,
    inStock: g.next() < 0.8,
    tags: g.list(g.int(1, 5), () => g.text(1, 1)),
  })),
});

export const tableRows = (g, count) =>
  g.list(count, () => ({
    id: g.int(1, 999999),
    name: g.text(2, 2),
    email: `${g.word()}.${g.word()}@example.com`,
    city: g.text(1, 2),
    team: g.text(1, 1),
    age: g.int(18, 90),
    orders: g.int(1, 500),
    points: g.int(1, 99999),
  }));

const table = (g) => ({ rows: tableRows(g, 400) });

function commentTree(g, size) {
  const roots = [];
  const all = [];
  for (let i = 0; i < size; i++) {
    const comment = {
      id: g.int(1, 999999),
      author: g.text(1, 2),
      body: g.text(4, 14),
      votes: g.int(1, 300),
      replies: [],
    };
    const siblings = i === 0 || g.next() < 0.15 ? roots : all[g.int(Math.max(0, i - 8), i - 1)].replies;
    siblings.push(comment);
    all.push(comment);
  }
  return roots;
}

const site = (g) => ({
  title: g.text(3, 6),
  user: g.text(2, 2),
  year: g.int(2020, 2030),
  nav: g.list(6, () => ({ url: g.url('sections'), label: g.text(1, 2) })),
  related: g.list(8, () => ({ url: g.url('articles'), label: g.text(3, 6) })),
  comments: commentTree(g, g.int(-5, 5) + 100),
});

const invoice = (g) => ({
  number: g.int(1000, 99999),
  customer: g.text(2, 3),
  lines: g.list(50, () => ({
    sku: `${g.word()}-${g.int(100, 999)}`,
    description: g.text(2, 6),
    tags: g.list(g.int(1, 3), () => g.text(1, 1)),
    price: g.int(50, 30000) / 100,
    qty: g.int(1, 12),
  })),
});

// Small workloads get more data sets, so that the 10% and 5% rates hold for them too. No page passes 65,536 characters:
// V8 puts a longer two-byte string in freshly mapped pages, and the result then depends on what page faults cost.
const WORKLOADS = {
  card: { summary: 'Six values in text and attributes', make: card, sets: 512, seed: 1234567 },
  catalog: { summary: '100 products, with nested loops and a condition', make: catalog, sets: 16, seed: 2345678 },
  table: { summary: '400 rows of eight short values', make: table, sets: 8, seed: 3456789 },
  site: { summary: 'A layout, three partials and a thread of 100 comments', make: site, sets: 16, seed: 4567891 },
  invoice: { summary: '50 lines with products, a running total and rounding', make: invoice, sets: 32, seed: 5678912 },
};

export const writing = Object.fromEntries(
  Object.entries(WORKLOADS).map(([name, workload]) => [
    name,
    { ...workload, classic: classic[name], modern: modern[name] },
  ]),
);
