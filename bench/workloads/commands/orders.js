import { tight } from '../markup.js';

const row = ({ id, customer, search, status, placed, total }) => tight`
  <tr><td><a href="/orders?id=${id}&amp;customer=${search}&amp;status=${status}">${id}</a></td><td>${customer}</td>
  <td><time>${placed}</time></td><td class="amount">${total}</td></tr>`;

const backslashRow = row({
  id: '{\\o.id}',
  customer: '\\o.customer',
  search: '{\\o.customer}',
  status: '\\o.status',
  placed: '\\o.placed | date "MMM d, y"',
  total: '\\o.total | format currency: "EUR" locale: "de-DE"',
});

export const orders = {
  summary: '100 orders with dates from ISO text, currency and query strings',
  sets: 16,
  seed: 5791357,
  make: (g) => ({
    orders: g.list(100, () => ({
      id: g.int(10000, 999999),
      customer: g.text(2, 3),
      status: g.pick(['open', 'paid', 'on hold', 'sent']),
      placed: new Date(Date.UTC(2022, 0) + g.int(0, 1e8) * 1000).toISOString(),
      total: g.int(500, 400_000) / 100,
    })),
  }),
  classic: `<table>\\for \\in o orders {${backslashRow}}</table>`,
  modern: `<table>\\for o in orders {${backslashRow}}</table>`,
  peer: ({ page, value, loop }) =>
    page(
      ['orders'],
      `<table>${loop(
        'orders',
        row({
          id: value('o.id'),
          customer: value('o.customer'),
          search: value('encodeURIComponent(o.customer)'),
          status: value('encodeURIComponent(o.status)'),
          placed: value('h.day.format(new Date(o.placed))'),
          total: value('h.euros.format(o.total)'),
        }),
        'o',
      )}</table>`,
    ),
};
