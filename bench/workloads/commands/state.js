import { HEAD, tight } from '../markup.js';

const shell = (title, state) => tight`
  <!DOCTYPE html><html lang="en"><head>${HEAD}<title>${title}</title></head><body><div id="app"></div>
  <script type="application/json" id="state">${state}</script><script src="/assets/app.js"></script></body></html>`;

export const state = {
  summary: 'A 30 KB object as JSON in a script',
  sets: 8,
  seed: 2468024,
  make: (g) => ({
    title: g.text(2, 4),
    state: {
      user: { id: g.int(1, 99999), name: g.text(2, 2), roles: g.list(3, g.word), verified: true },
      products: g.list(110, () => ({
        id: g.int(1, 999999),
        name: g.text(2, 4),
        url: g.url('products'),
        description: g.text(6, 14),
        price: g.int(100, 50000) / 100,
        stock: { count: g.int(0, 80), due: g.next() < 0.7 ? null : g.word() },
        tags: g.list(g.int(1, 4), g.word),
      })),
    },
  }),
  classic: shell('\\title', '\\state'),
  modern: shell('\\title', '\\state'),
  peer: ({ page, value, raw }) => page(['title', 'state'], shell(value('title'), raw('h.scriptJson(state)'))),
};
