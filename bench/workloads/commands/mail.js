import { ARTICLE, tight } from '../markup.js';

const FONT = 'font-family:Helvetica,Arial,sans-serif;font-size:15px;line-height:22px';
const TABLE = 'role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0"';

const colour = (g) => `#${g.int(0x100000, 0xffffff).toString(16)}`;

const cell = (value, align, content) =>
  `<td align="${align}" style="${FONT};padding:8px 12px;color:${value('theme.ink')};border-bottom:1px solid ${value('theme.rule')}">${content}</td>`;

const row = (value, ...contents) =>
  `<tr>${contents.map((content, i) => cell(value, i ? 'right' : 'left', content)).join('')}</tr>`;

const letter = (value, lines, [subtotal, tax, total]) => tight`
  <!DOCTYPE html><html lang="en"><head><meta charset="utf-8"/><title>Order ${value('order')}</title></head>
  <body style="margin:0;padding:0;background-color:${value('theme.paper')}">
  <table ${TABLE}><tr><td style="${FONT};padding:24px;color:#ffffff;background-color:${value('theme.brand')}">
  <h1 style="margin:0;font-size:24px">Thank you, ${value('customer')}</h1></td></tr></table>
  <table ${TABLE}>${lines}${row(value, 'Subtotal', subtotal)}${row(value, 'Tax', tax)}${row(value, 'Total', total)}</table>
  <p><a href="${value('link')}" style="${FONT};padding:12px 20px;color:#ffffff;background-color:${value('theme.brand')}">Track it</a></p>
  <div style="${FONT};color:${value('theme.ink')}">${ARTICLE}</div></body></html>`;

const variable = (path) => `{\\${path}}`;

export const mail = {
  summary: 'A 19 KB e-mail with colours from data in its styles, currency and tax',
  sets: 32,
  seed: 3579135,
  make: (g) => ({
    order: g.int(10000, 99999),
    customer: g.text(2, 2),
    link: `https://shop.example.com${g.url('orders')}`,
    theme: { brand: colour(g), paper: colour(g), ink: colour(g), rule: colour(g) },
    taxRate: 0.0725,
    lines: g.list(14, () => ({ name: g.text(2, 5), price: g.int(199, 30000) / 100, count: g.int(1, 4) })),
  }),
  classic: tight`\def money x {\x | format currency: "USD"}\set subtotal 0${letter(
    variable,
    tight`
    \for \in line lines {\set amount \* \line.price \line.count\set subtotal \+ \subtotal \amount
      ${row(variable, '\\line.name', '\\line.count', '\\money \\line.price', '\\money \\amount')}
    }\set tax \round \* \subtotal \taxRate scale: 2`,
    ['\\money \\subtotal', '\\money \\tax', '\\money \\+ \\subtotal \\tax'],
  )}`,
  modern: `\\def money x {\\x | format currency: "USD"}\n\\set subtotal 0\n${letter(
    variable,
    tight`
    \for line in lines {{\set amount line.price | * line.count}{\set subtotal subtotal | + amount}
      ${row(variable, '\\line.name', '\\line.count', '\\money line.price', '\\money amount')}
    }{\set tax subtotal | * taxRate | round scale: 2}`,
    ['\\money subtotal', '\\money tax', '\\money (subtotal | + tax)'],
  )}`,
  peer({ page, value, loop, bind }) {
    const money = (amount) => value(`h.dollars.format(${amount})`);
    const lines = loop(
      'lines',
      row(value, value('line.name'), value('line.count'), money('line.price'), money('line.price * line.count')),
      'line',
    );
    return page(
      ['order', 'customer', 'link', 'theme', 'taxRate', 'lines'],
      bind('subtotal', 'lines.reduce((sum, l) => sum + l.price * l.count, 0)') +
        bind('tax', 'Math.round(subtotal * taxRate * 100) / 100') +
        letter(value, lines, [money('subtotal'), money('tax'), money('subtotal + tax')]),
    );
  },
};
