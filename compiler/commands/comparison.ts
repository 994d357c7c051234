import { anything, type Details, row } from './rows.js';
import type { Command, Parameter } from './signature.js';

const ordered = (name: string): Parameter => ({ name, types: ['number', 'text', 'timestamp'] });

const order = (name: string, details: Details): Command =>
  row(name, [ordered('a'), ordered('b')], { result: ['boolean'], ...details });

const equality = (name: string, details: Details): Command =>
  row(name, [anything('a'), anything('b')], { result: ['boolean'], ...details });

export const COMPARISON_COMMANDS: readonly Command[] = [
  equality('equal', {
    names: ['='],
    summary: 'Whether the two are equal: numbers by value, objects in any key order, timestamps by instant.',
    example: ['\\= 1 1.0', 'true'],
  }),
  equality('unequal', { names: ['/='], summary: 'The opposite of `=`.', example: ['\\/= 1 "1"', 'true'] }),
  order('less', {
    names: ['<'],
    summary: 'Whether `a` comes before `b`. Both are numbers, timestamps or texts, which go by UTF-16 unit.',
    example: ['\\< 9 10', 'true'],
  }),
  order('lessOrEqual', {
    names: ['<='],
    summary: 'Whether `a` comes before `b` or equals it.',
    example: ['\\<= 2.0 2', 'true'],
  }),
  order('greater', { names: ['>'], summary: 'Whether `a` comes after `b`.', example: ['\\> "b" "a"', 'true'] }),
  order('greaterOrEqual', {
    names: ['>='],
    summary: 'Whether `a` comes after `b` or equals it.',
    example: ['\\>= 1 2', 'false'],
  }),
];
