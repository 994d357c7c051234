// The race as a bar chart: a row for each engine, a panel for each workload.
import { labelOf, OURS, PEERS } from '../engines/index.js';
import { RATIO_TARGETS } from '../targets.js';
import { ratio } from './format.js';

// Mid tones on no background, since an image cannot know the theme of the page around it.
const INK = '#747d88';
const COLOURS = { string: '#2f81f7', bytes: '#1a9e6c' };

const LABELS_WIDTH = 150;
const PANEL_WIDTH = 152;
const UNIT_WIDTH = 54;
const LONGEST_BAR = 2;
const TOP = 84;
const ROW_HEIGHT = 25;
const BAR_HEIGHT = 15;

const TITLE = 'Time to UTF-8 bytes, relative to the fastest peer (shorter is faster)';
const LEGEND = `Small size, escaping on. Dashed line: the fastest peer. Triangle: the target. Pointed bars run past ${LONGEST_BAR}.`;

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}"${attributes}>${content}</text>`;
const emphasis = (engine) => (OURS.includes(engine) ? ` fill="${COLOURS[engine]}" font-weight="bold"` : '');
const rowTop = (index) => TOP + index * ROW_HEIGHT;
const lengthOf = (value) => Math.round(Math.min(value, LONGEST_BAR) * UNIT_WIDTH);

function bar(engine, value, target, y) {
  const length = lengthOf(value);
  const end =
    value > LONGEST_BAR ? `h${length - 6}l6 ${BAR_HEIGHT / 2}l-6 ${BAR_HEIGHT / 2}` : `h${length}v${BAR_HEIGHT}`;
  const paint = OURS.includes(engine)
    ? `fill="${COLOURS[engine]}"`
    : `fill-opacity="${PEERS.includes(engine) ? 0.7 : 0.35}"`;
  // A label starts past the dashed line, so that the line never crosses it.
  const labelX = Math.max(length, UNIT_WIDTH) + 5;
  return [
    `<path d="M0 ${y}${end}H0z" ${paint}/>`,
    text(labelX, y + 12, value < 10 ? ratio(value) : value.toFixed(0), emphasis(engine)),
    ...(target ? [`<path d="M${lengthOf(target)} ${y + BAR_HEIGHT}l4 7h-8z"/>`] : []),
  ];
}

const panel = ([workload, { scores }], index) => [
  `<g transform="translate(${LABELS_WIDTH + index * PANEL_WIDTH})">`,
  text(0, TOP - 12, workload, ' font-size="14" font-weight="bold"'),
  ...Object.entries(scores).flatMap(([engine, score], row) =>
    bar(engine, score.ratio, RATIO_TARGETS[engine]?.[workload], rowTop(row)),
  ),
  `<path d="M${UNIT_WIDTH} ${TOP - 5}V${rowTop(Object.keys(scores).length) - 5}" stroke="${INK}" stroke-dasharray="3 3"/>`,
  '</g>',
];

export function drawChart(results) {
  const panels = Object.entries(results);
  const engines = Object.keys(panels[0][1].scores);
  const [width, height] = [LABELS_WIDTH + panels.length * PANEL_WIDTH, rowTop(engines.length)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${INK}">`,
    `<title>${TITLE}</title>`,
    text(0, 18, TITLE, ' font-size="16" font-weight="bold"'),
    text(0, 39, LEGEND),
    ...engines.map((engine, row) =>
      text(LABELS_WIDTH - 10, rowTop(row) + 12, labelOf(engine), ` text-anchor="end"${emphasis(engine)}`),
    ),
    ...panels.flatMap(panel),
    '</svg>\n',
  ].join('\n');
}
