// What completion, hover and signature help say of commands, macros and reserved words, in Markdown.
import type { Parameter } from '../../commands/signature.js';
import { nameOf, optionsOf, parametersOf } from '../../syntax/arguments.js';
import { written } from '../../syntax/scanner.js';
import { type Callee, isMacro } from '../../syntax/tree.js';
import { Names } from './names.js';
import { findInPack } from './packs.js';
import type { Snapshot } from './snapshot.js';

export function fenced(language: string, code: string): string {
  const fence = (code.match(/`{3,}/g) ?? []).reduce((longest, run) => (run >= longest ? `${run}\`` : longest), '```');
  return `${fence}${language}\n${code}\n${fence}`;
}

/** Each reserved word's usage, and what it does. */
export const RESERVED_WORDS: ReadonlyMap<string, readonly [usage: string, summary: string]> = new Map([
  ['if', ['\\if test {…}', 'Writes its body if the test is true.']],
  ['elsif', ['\\elsif test {…}', 'Another branch of `\\if`.']],
  ['else', ['\\else {…}', 'The last branch of a condition or loop.']],
  ['unless', ['\\unless test {…}', 'Writes its body if the test is false.']],
  ['match', ['\\match value \\case "a" {…} \\else {…}', 'Writes the body of the first case that equals the value.']],
  ['case', ['\\case value {…}', 'A branch of `\\match`.']],
  ['for', ['\\for item in items {…}', 'Writes its body for each element. `forloop` tells the position.']],
  ['in', ['\\for \\in item items {…}', "Names a loop's variable."]],
  ['break', ['\\break', 'Ends the loop.']],
  ['continue', ['\\continue', "Goes on with the loop's next element."]],
  ['and', ['\\and a b', 'Whether both are true.']],
  ['or', ['\\or a b', 'The first that is true.']],
  ['not', ['\\not value', 'Whether the value is false.']],
  ['set', ['\\set name value', 'Gives a variable a value.']],
  ['var', ['\\var "name"', "Reads a variable whose name is a command's, or no plain word."]],
  ['seq', ['\\seq {1 2 3}', 'A sequence.']],
  ['def', ['\\def name argument option: default {…}', 'Defines a macro.']],
  ['use', ['\\use pack', "Turns a pack of commands on. As a file's first line, `\\use modern` chooses its edition."]],
  ['delim', ['\\delim command open close', 'Replaces `\\`, `{` and `}` from here on.']],
  ['raw', ['\\raw open close', 'Replaces the markers of raw blocks from here on.']],
]);

/** The parts of a call as it is typed: its name, each argument but a piped one, and each option. */
export function usageOf(
  callee: Callee,
  name = nameOf(callee),
  piped?: number,
): { text: string; parameter?: Parameter }[] {
  const parameters = parametersOf(callee);
  return [
    { text: piped === undefined ? `\\${name}` : `${parameters[piped].name} | ${name}` },
    ...parameters.filter((_, index) => index !== piped).map((parameter) => ({ text: parameter.name, parameter })),
    ...optionsOf(callee).map((parameter) => ({ text: `${parameter.name}:`, parameter })),
  ];
}

export const usageLine = (...call: Parameters<typeof usageOf>): string =>
  usageOf(...call)
    .map(({ text }) => text)
    .join(' ');

/** What a parameter takes; empty for anything. */
export function takenBy({ types = [], form }: Parameter): string {
  return (form?.kind === 'word' ? form.choices : types).join(', ');
}

/** The comment right above a macro's definition. */
function commentOn(snapshot: Snapshot, macro: Callee): string {
  const scope = Names.of(snapshot).scopeOf(macro);
  const before = scope && snapshot.marksOf(scope.source).findLast(({ end }) => end <= scope.start);
  if (!scope || before?.role !== 'comment') return '';
  const isAdjacent = /^[ \t]*\r?\n?[ \t]*$/.test(scope.source.text.slice(before.end, scope.start));
  const [, , text = ''] = /^([^#]*#)(.*)\1$/s.exec(written(before)) ?? [];
  return isAdjacent ? text.trim() : '';
}

export function summaryOf(snapshot: Snapshot, callee: Callee): string {
  if (isMacro(callee)) return commentOn(snapshot, callee);
  return findInPack(snapshot, callee)?.comment || callee.summary;
}

/** What it does, what it takes and gives, and an example. */
export function referenceOf(snapshot: Snapshot, callee: Callee): string {
  const summary = summaryOf(snapshot, callee);
  if (isMacro(callee)) {
    const defaults = (callee.options ?? []).filter(({ fallback }) => fallback.kind === 'literal');
    const lines = defaults.map(({ name, fallback }) => `- \`${name}:\` is \`${written(fallback)}\` unless given`);
    return paragraphs(summary, lines.join('\n'));
  }
  const { parameters, options = [], result, example } = callee;
  const typed = [...parameters, ...options].filter(takenBy);
  const lines = typed.map((each) => `- \`${each.name}${options.includes(each) ? ':' : ''}\` takes ${takenBy(each)}`);
  if (result) lines.push(`- gives ${result.join(', ')}`);
  return paragraphs(summary, lines.join('\n'), example && fenced('backslash', `${example[0]}\n→ ${example[1]}`));
}

export const paragraphs = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\n\n');
