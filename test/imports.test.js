// Holds the source to the layers that docs/architecture.md describes.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = new URL('../', import.meta.url);

/** From the bottom. A file imports from its own layer and those before it. */
const LAYERS = [
  'runtime/',
  'compiler/limits compiler/scope',
  'compiler/diagnostics/',
  'compiler/commands/',
  'compiler/host/',
  'compiler/option compiler/delimiters',
  'compiler/files/',
  'compiler/data/',
  'compiler/compilation',
  'compiler/packs/',
  'compiler/syntax/',
  'compiler/html/ compiler/formats/',
  'compiler/ir/',
  'compiler/passes/',
  'compiler/emit/',
  'compiler/types/',
  'compiler/lint/',
  'compiler/load compiler/compiled compiler/analysis compiler/index',
  'compiler/disk/',
  'compiler/data-files/ compiler/output/ compiler/python',
  'compiler/project/',
  'compiler/lsp/',
  'compiler/plugins/',
  'compiler/cli/',
  'compiler/build/',
].map((layer) => layer.split(' '));

const layerOf = (file) => LAYERS.findIndex((starts) => starts.some((start) => file.startsWith(start)));

function importsOf(file) {
  const text = readFileSync(new URL(file, ROOT), 'utf8');
  const specifiers = [...text.matchAll(/(?:from |import\(|^import )'(\.[^']+)\.js'/gm)];
  return specifiers.map(([, specifier]) => posix.join(posix.dirname(file), `${specifier}.ts`));
}

const GRAPH = new Map(
  ['compiler', 'runtime']
    .flatMap((folder) => readdirSync(new URL(folder, ROOT), { recursive: true }).map((name) => `${folder}/${name}`))
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file, importsOf(file)]),
);

test('every file belongs to a layer', () => {
  expect([...GRAPH.keys()].filter((file) => layerOf(file) < 0)).toEqual([]);
});

test('imports point down', () => {
  const upward = [...GRAPH].flatMap(([file, imports]) =>
    imports.filter((imported) => layerOf(imported) > layerOf(file)).map((imported) => `${file} → ${imported}`),
  );
  expect(upward).toEqual([]);
});

test('no import leads back to its file, not even one of types', () => {
  const circles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!finished.has(file)) {
      for (const imported of GRAPH.get(file) ?? []) visit(imported, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of GRAPH.keys()) visit(file, []);
  expect(circles).toEqual([]);
});
