// The build copies most libraries into the package, so one that it missed would be found here and nowhere else.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { parseSync, Visitor } from 'rolldown/utils';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { PACKAGE } from '../support/project.js';

const LEFT_OUT = manifest.files.filter((path) => path.startsWith('!')).map((path) => `${path.slice(1)}/`);

/** `required` is the compiler's own `require`, and `IMPORT` the command's `import`. */
const LOADERS = ['require', 'required', 'IMPORT'];

function specifiersIn(file) {
  const nodes = [];
  const addSource = ({ source }) => nodes.push(source);
  new Visitor({
    ImportDeclaration: addSource,
    ImportExpression: addSource,
    ExportAllDeclaration: addSource,
    ExportNamedDeclaration: addSource,
    TSImportType: addSource,
    CallExpression: ({ callee, arguments: [first] }) => LOADERS.includes(callee.name) && nodes.push(first),
  }).visit(parseSync(file, readFileSync(join(PACKAGE, file), 'utf8')).program);
  return nodes.flatMap((node) => node?.value ?? []);
}

test('the installed files, declarations included, import the declared packages and no other', () => {
  const imported = readdirSync(join(PACKAGE, 'lib'), { recursive: true })
    .map((name) => `lib/${name.replaceAll('\\', '/')}`)
    .filter((file) => /\.c?[jt]s$/.test(file) && !LEFT_OUT.some((folder) => file.startsWith(folder)))
    .flatMap(specifiersIn)
    .filter((specifier) => !/^[.#]/.test(specifier) && !isBuiltin(specifier))
    .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  const others = [...new Set(imported)];
  const optional = [manifest.name, ...Object.keys(manifest.peerDependencies)];
  expect(others.filter((name) => !optional.includes(name)).sort()).toEqual(Object.keys(manifest.dependencies).sort());
});
