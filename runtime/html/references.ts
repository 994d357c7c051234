const NAMED: Record<string, string | undefined> = {
  'amp;': '&',
  'apos;': "'",
  'ast;': '*',
  'bsol;': '\\',
  'colon;': ':',
  'fjlig;': 'fj',
  'grave;': '`',
  'gt;': '>',
  'lpar;': '(',
  'lt;': '<',
  'newline;': '\n',
  'num;': '#',
  'period;': '.',
  'plus;': '+',
  'quest;': '?',
  'quot;': '"',
  'rpar;': ')',
  'sol;': '/',
  'tab;': '\t',
};

/** Decodes the character references that could change the syntax of the script, style or URL in an attribute. */
export const decodeReferences = (html: string): string =>
  html.replace(/&#(x[\da-f]+|\d+);?|&([a-z]+;)/gi, (reference, number: string, name: string) =>
    name ? (NAMED[name.toLowerCase()] ?? reference) : String.fromCharCode(Math.min(Number(`0${number}`), 0xffff)),
  );
