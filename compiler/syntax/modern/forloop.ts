// A missing field is nil, so a slip in the fields of `forloop` would write nothing and test false.
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { LOOP_FIELDS } from '../../scope.js';
import type { Reader } from '../reader.js';

const FIELDS = Object.keys(LOOP_FIELDS);

/** What other languages call them. */
const REWRITES = new Map(
  Object.entries({
    index0: '\\forloop.indexz',
    counter: '\\forloop.index',
    counter0: '\\forloop.indexz',
    rindex0: '\\forloop.rindexz',
    revindex: '\\forloop.rindex',
    count: '\\forloop.length',
    odd: '\\if forloop.index | rem 2 == 1 {…}',
    even: '\\if forloop.index | rem 2 == 0 {…}',
  }),
);

/** For a read of `name.field` at `span`. */
export function checkLoopField(reader: Reader, name: string, field: string | undefined, span: Span): void {
  const { definitions, compilation } = reader;
  if (!field || (name !== 'forloop' && name !== 'loop') || definitions.isBound(name)) return;
  const rewrite = FIELDS.includes(field) ? `\\forloop.${field}` : REWRITES.get(field);
  if (name === 'loop' && rewrite) {
    compilation.warn('foreign-syntax', span, 'loop is a variable of the data, and no loop sets it', `Write ${rewrite}`);
  } else if (name === 'forloop' && !FIELDS.includes(field)) {
    const hint = rewrite ? `Write ${rewrite}` : `Its fields are ${FIELDS.join(', ')}.`;
    reader.report(errorAt('no-such-field', span, `forloop has no field "${field}"`, hint));
  }
}
