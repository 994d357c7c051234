// The everyday input of every command: a hundred records.
import { generator, throughJson } from '../workloads/random.js';

function row(g) {
  const placed = Date.UTC(2022, 0) + g.int(0, 1e8) * 1000;
  const words = g.list(g.int(3, 8), g.word);
  return {
    title: g.text(2, 6),
    sentence: g.text(10, 20),
    padded: `  ${g.text(2, 4)}\n  ${g.word()} `,
    lines: g.list(4, () => g.text(2, 4)).join('\n'),
    html: `<p>${words.join(' ')} &amp; <b>${g.word()}</b></p>`,
    markdown: `${g.text(4, 8)} **${g.word()}** ${words.join(' ')}.`,
    word: g.word(),
    path: `/docs/${g.word()}/${g.word()}.md`,
    commas: words.join(', '),
    nickname: g.next() < 0.5 ? g.word() : undefined,
    colour: `#${g.int(0x100000, 0xffffff).toString(16)}`,
    count: g.int(1, 40),
    price: g.int(100, 90_000) / 100,
    cost: g.int(100, 90_000) / 100,
    change: g.int(-9000, 9000) / 100,
    rate: 1 + g.int(1, 9) / 100,
    measured: g.next() * 100,
    priceText: (g.int(100, 90_000) / 100).toFixed(2),
    iso: new Date(placed).toISOString(),
    words,
    prices: g.list(12, () => g.int(100, 90_000) / 100),
    nested: g.list(3, () => g.list(3, g.word)),
    labels: { app: g.word(), tier: g.word(), zone: g.word(), replicas: g.int(1, 9) },
    items: g.list(12, () => ({
      name: g.text(1, 3),
      team: g.pick(['red', 'green', 'blue']),
      score: g.int(0, 999),
      active: g.next() < 0.6,
    })),
  };
}

export function makeRows() {
  const g = generator(3141592);
  return throughJson({ rows: g.list(100, () => row(g)) });
}
