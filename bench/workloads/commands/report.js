import { tight } from '../markup.js';

const REGIONS = ['North', 'South', 'East', 'West', 'Central', 'Islands', 'Export', 'Online'];

export const report = {
  summary: '500 records filtered, sorted, grouped and summed, with a rounded percentage in each row',
  sets: 8,
  seed: 1357913,
  make: (g) => ({
    title: g.text(2, 4),
    sales: g.list(500, () => ({
      customer: g.text(1, 3),
      region: g.pick(REGIONS),
      amount: g.int(100, 900_000) / 100,
      paid: g.next() < 0.8,
    })),
  }),
  classic: tight`
    <h1>\title</h1>\for \in group {\sales | filter paid | sort on: amount order: desc | groupBy region} {
      \set total {\group.items | map amount | sum}<h2>\group.key</h2><table>
      \for \in sale group.items {
        <tr><td>\sale.customer</td><td>\round \sale.amount scale: 2</td>
        <td>{\round \/ \* \sale.amount 100 \total scale: 1}%</td></tr>
      }</table><p>Total {\round \total scale: 2}</p>
    }`,
  modern: tight`
    <h1>\title</h1>\for group in sales | filter paid | sort on: amount order: desc | groupBy region {
      {\set total group.items | map amount | sum}<h2>\group.key</h2><table>
      \for sale in group.items {
        <tr><td>\sale.customer</td><td>\sale.amount | round scale: 2</td>
        <td>{\sale.amount | * 100 | / total | round scale: 1}%</td></tr>
      }</table><p>Total \total | round scale: 2</p>
    }`,
  peer: ({ page, value, loop, bind }) =>
    page(
      ['title', 'sales'],
      tight`
      <h1>${value('title')}</h1>
      ${bind('groups', 'h.groupBy(sales.filter((s) => s.paid).sort((a, b) => b.amount - a.amount), (s) => s.region)')}
      ${loop(
        'groups',
        tight`
        ${bind('total', 'group.items.reduce((sum, s) => sum + s.amount, 0)')}<h2>${value('group.key')}</h2><table>
        ${loop(
          'group.items',
          tight`
          <tr><td>${value('sale.customer')}</td><td>${value('sale.amount.toFixed(2)')}</td>
          <td>${value('(sale.amount * 100 / total).toFixed(1)')}%</td></tr>`,
          'sale',
        )}</table><p>Total ${value('total.toFixed(2)')}</p>`,
        'group',
      )}`,
    ),
};
