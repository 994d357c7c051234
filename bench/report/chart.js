// The race as a bar chart: a row for each workload, with a bar for each of our writers.
import { OURS } from '../engines/index.js';
import { ratio } from './format.js';

// Mid tones on no background, since an image cannot know the theme of the page around it.
const INK = '#747d88';
const COLOURS = { string: '#2f81f7', bytes: '#1a9e6c' };

const WIDTH = 720;
const LEFT = 84;
const RIGHT = 44;
const TOP = 66;
const ROW_HEIGHT = 32;
const BAR_HEIGHT = 12;

const TITLE = 'Time from data to UTF-8 bytes, relative to the fastest peer (shorter is faster)';

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}"${attributes}>${content}</text>`;
const rowTop = (index) => TOP + index * ROW_HEIGHT;

function bar(engine, value, y, unit) {
  const length = Math.round(value * unit);
  const paint = ` fill="${COLOURS[engine]}"`;
  return [
    `<path d="M${LEFT} ${y}h${length}v${BAR_HEIGHT}H${LEFT}z"${paint}/>`,
    text(LEFT + length + 5, y + BAR_HEIGHT - 2, ratio(value), `${paint} font-size="11"`),
  ];
}

export function drawChart(results) {
  const rows = Object.entries(results).toSorted(([, a], [, b]) => a.scores.string.ratio - b.scores.string.ratio);
  const longest = Math.max(1, ...rows.flatMap(([, { scores }]) => OURS.map((engine) => scores[engine].ratio)));
  const unit = Math.floor((WIDTH - LEFT - RIGHT) / longest);
  const height = rowTop(rows.length);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="${INK}">`,
    `<title>${TITLE}</title>`,
    text(0, 18, TITLE, ' font-size="15" font-weight="bold"'),
    ...OURS.map((engine, i) => text(LEFT + i * 80, TOP - 14, `■ ${engine}`, ` fill="${COLOURS[engine]}"`)),
    text(LEFT + unit, TOP - 14, 'fastest peer', ' text-anchor="middle"'),
    `<path d="M${LEFT + unit} ${TOP - 8}V${height}" stroke="${INK}" stroke-dasharray="3 3"/>`,
    ...rows.flatMap(([workload, { scores }], row) => [
      text(LEFT - 10, rowTop(row) + BAR_HEIGHT + 5, workload, ' text-anchor="end"'),
      ...OURS.flatMap((engine, i) => bar(engine, scores[engine].ratio, rowTop(row) + i * (BAR_HEIGHT + 1), unit)),
    ]),
    '</svg>\n',
  ].join('\n');
}
