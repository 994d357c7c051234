import { applyEdits, check as diagnose } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../support/fuzz.js';
import { SLIPS, SLIPS_OF_BOTH, SOUND } from './cases.js';

const sources = [...Object.values(SLIPS), ...Object.values(SLIPS_OF_BOTH), SOUND]
  .flatMap((formats) => Object.values(formats).flat())
  .map((given) => [given].flat()[0]);

const FRAMES = ['@', '@', '{@}', '\\if c {@}', '\\for \\in e es {@}', '\\set w {@}', '\\def f {@}\\f', '<pre>@</pre>'];

const piece = fc
  .tuple(fc.constantFrom(...FRAMES), fc.constantFrom(...sources), fc.constantFrom('', ' ', '\n', '\r\n  '))
  .map(([frame, source, space]) => frame.replace('@', () => source) + space);

const errorsOf = (diagnostics) => diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);

test('edits keep a template legal, and come to an end', () => {
  const holds = (pieces, format) => {
    const options = { filename: `page.${format}.backslash`, escape: 'none' };
    let source = pieces.join('');
    let found = diagnose(source, options);
    expect(errorsOf(found), source).not.toContain('internal-error');
    fc.pre(errorsOf(found).length === 0);
    for (let round = 0; found.some(({ edits }) => edits); round++) {
      const story = JSON.stringify([pieces.join(''), source]);
      expect(round, story).toBeLessThan(5);
      source = applyEdits(source, found);
      found = diagnose(source, options);
      expect(errorsOf(found), story).toEqual([]);
    }
  };
  const formats = fc.constantFrom('html', 'html', 'yaml', 'js');
  check(fc.property(fc.array(piece, { minLength: 1, maxLength: 3 }), formats, holds), 100);
}, 600_000);
