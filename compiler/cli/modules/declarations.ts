const DEFAULT = /^export default function (\w+)/gm;
const NAMED = /^export (?:declare )?(type|interface|function|const) (\w+)/gm;

/** A module's declarations for CommonJS, where `require` gives the function, with every export as its member. */
export function asCommonJs(types: string): string {
  const [[, main]] = types.matchAll(DEFAULT);
  const members = new Set([`${main} as default`, ...Array.from(types.matchAll(NAMED), ([, , name]) => name)]);
  const local = types.replace(DEFAULT, 'declare function $1').replace(NAMED, 'declare $1 $2');
  return `${local}\ndeclare namespace ${main} {\n  export { ${[...members].join(', ')} };\n}\n\nexport = ${main};\n`;
}
