/** What other languages ask of a text or sequence as a field, by the command that gives it here. */
const COMMANDS: Record<string, readonly string[]> = {
  size: ['length', 'size', 'count', 'len'],
  head: ['first', 'head'],
  last: ['last'],
  isEmpty: ['empty', 'isEmpty'],
  reverse: ['reverse', 'reversed'],
  trim: ['trim', 'strip'],
  upcase: ['toUpperCase', 'upper', 'upcase'],
  downcase: ['toLowerCase', 'lower', 'downcase'],
  'join ", "': ['join'],
  'round scale: 2': ['toFixed', 'round'],
};

const BY_KIND: Record<string, string> = {
  sequence:
    'Only its elements have fields. Loop over them with \\for, or pick one field of each: {\\items | map FIELD}',
  timestamp: 'For a part of a timestamp, write {\\when | date "y"}',
};

/** It is read from the message, which is all that a compiled module gives. */
export function noSuchFieldHint(reason: string): string | undefined {
  if (reason.startsWith('no element'))
    return "Write the field's name as the elements spell it. A dotted name reaches into an object: author.name";
  if (/^the text .* has no element/s.test(reason))
    return 'For its first character write {\\name | head}. For a dot as text, put the name in braces: {\\name}.0';
  if (reason.startsWith('a sequence cannot be indexed'))
    return 'A sequence is indexed by a number, from 0. If the index is a text, convert it: {\\key | number}';
  if (reason.includes(' cannot be indexed by '))
    return 'The object or sequence comes first, and then the key: \\. \\prices \\key';
  const [, kind, field] = /^a (\w+) has no field "(.*)"$/s.exec(reason) ?? [];
  if (!kind) return undefined;
  const command = Object.keys(COMMANDS).find((name) => COMMANDS[name].includes(field));
  if (command) return `That is a command here: {\\value | ${command}}`;
  return (BY_KIND[kind] ?? 'For a dot as text, put the name in braces: {\\value}.FIELD').replace('FIELD', () => field);
}
