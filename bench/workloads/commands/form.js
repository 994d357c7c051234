import { tight } from '../markup.js';

const FIELDS = Array.from({ length: 40 }, (_, i) => ({
  key: `field_${i}`,
  label: `Question ${i + 1}`,
  type: ['text', 'email', 'search', 'tel'][i % 4],
}));

const field = (value, problem) => tight`
  <div class="field"><label for="${value('key')}">${value('label')}</label>
  <input id="${value('key')}" name="${value('key')}" type="${value('type')}" value="${value('answer')}"/>
  ${problem(`<p class="problem">${value('problem')}</p>`)}</div>`;

const page = (call) => `<form method="post">${FIELDS.map(call).join('')}<button>Send</button></form>`;

const definition = `\\def field key label type answer problem {${field(
  (name) => `\\${name}`,
  (note) => `\\if problem {${note}}`,
)}}`;

const backslashCall =
  (mark) =>
  ({ key, label, type }) =>
    `{\\field "${key}" "${label}" "${type}" ${mark}answers.${key} ${mark}problems.${key}}`;

export const form = {
  summary: 'A form made of 40 macro calls',
  sets: 32,
  seed: 9135791,
  make: (g) => ({
    answers: Object.fromEntries(FIELDS.map(({ key }) => [key, g.text(1, 4)])),
    problems: Object.fromEntries(FIELDS.filter(() => g.next() < 0.1).map(({ key }) => [key, g.text(3, 6)])),
  }),
  classic: definition + page(backslashCall('\\')),
  modern: definition + page(backslashCall('')),
  peer: (d) =>
    d.page(
      ['answers', 'problems'],
      d.macro(
        'field',
        ['key', 'label', 'type', 'answer', 'problem'],
        field(d.value, (note) => d.when('problem', note)),
      ) +
        page(({ key, label, type }) =>
          d.call('field', {
            key: `"${key}"`,
            label: `"${label}"`,
            type: `"${type}"`,
            answer: `answers.${key}`,
            problem: `problems.${key}`,
          }),
        ),
    ),
};
