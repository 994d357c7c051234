import type { Entry } from './entry.js';

/** What following the output finds, beyond a place that is unsafe or not known. */
export const PLACE_ERRORS = {
  'boolean-attribute': {
    meaning: 'A boolean attribute such as `checked` holds text beside an instruction, or several instructions.',
    hint: 'Give it one value, checked="\\on", or put it in a condition: \\if a == b {checked}',
    example: '\\use modern\n<option selected="\\a == \\b">',
  },
  'jump-out-of-place': {
    meaning: "A `\\break` or `\\continue` stands at another place in the HTML than where its loop's body began.",
    hint: 'Close the tag, quote, comment or script before the jump, or jump before you open it.',
    example: '\\use modern\n\\for x in xs {<script>\\if x {\\break}</script>}',
  },
} satisfies Record<string, Entry>;

/** The modern edition gives these templates the meaning that their authors intend. */
export const CLASSIC_PLACE_TRAPS = {
  'always-on': {
    meaning: 'In the classic edition, a boolean attribute such as `checked` is on whatever value it is given.',
    hint: 'Write the attribute in a condition: <input\\if on { checked}>',
    example: '<input checked="\\on">',
  },
  'library-code': {
    meaning: 'In the classic edition, a value in the code of Alpine, Vue or htmx is escaped as text, and not as code.',
    hint: 'Write it as JSON, outside any quotes: x-text="{\\name | json}". The modern edition escapes it as script.',
    example: '<p x-text="\'\\name\'"></p>',
  },
} satisfies Record<string, Entry>;

export const PLACE_WARNINGS = {
  ...CLASSIC_PLACE_TRAPS,
  'joined-list': {
    meaning: 'In a script, JSON, YAML or CSV, `join` stands where a list is meant. Its result is one text.',
    hint: 'Write the sequence itself, without join or brackets: it becomes an array, or a row.',
  },
  'invalid-json': {
    meaning: 'A JSON template joins text to a value outside a string, or writes a comma too many or too few.',
    hint: 'Put the text and the value in one string, and end a loop with \\if not forloop.last {,}',
  },
  'yaml-indent': {
    meaning: 'In YAML, the later lines of a macro, include or value do not line up with its first.',
    hint: 'Put it on a line of its own, and give indent the number of spaces before it.',
  },
  'quoted-code': {
    meaning: 'A value stands where a script needs a name or a statement, or a style its rules. It is escaped as data.',
    hint: 'Choose with the value, as in handlers[\\name](). For code that you wrote yourself, add | safe.',
    example: '<button onclick="\\handler">',
  },
  'stray-attributes': {
    meaning: 'The result of `attributes` is written in text or in a value, and not inside a tag.',
    hint: 'Put it after the name of a tag: <a \\link | attributes>',
    example: '<p>\\link | attributes</p>',
  },
  'left-open': {
    meaning: 'The template ends inside a tag, attribute, comment or script.',
    hint: 'Close it.',
    example: '<p title="Tea>',
  },
} satisfies Record<string, Entry>;

export const PLACE_RENDER_ERRORS = {
  'changes-structure': {
    meaning:
      'A value in YAML, CSV or a comment of JSON would end the scalar, key, field or comment that it is part of, or does not fit among its lines.',
    hint: 'Put the whole scalar or field in quotes: image: "app:\\tag"',
  },
} satisfies Record<string, Entry>;
