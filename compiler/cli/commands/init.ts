import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'pathe';
import { parseJson } from '../../data/json.js';
import { isFields } from '../../data/values.js';
import { attempt, fileError, readSource, shortPath } from '../../disk/files.js';
import { TEMPLATE_EXTENSION } from '../../files/files.js';
import { rewrite, withLineEndsOf } from '../../output/rewrite.js';
import { findSettings } from '../../project/settings.js';
import { allTemplatesIn } from '../../project/templates.js';

const DEFAULTS = { edition: 'modern', templates: 'templates', out: 'dist' };

const FIRST_PAGE = `---
title: My first page
steps:
  - Edit this file
  - Give it data with --data or --set
  - Import its compiled module
---
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>\\title</title>
  <style>body { font-family: system-ui, sans-serif; max-width: 40rem; margin: 2rem auto }</style>
</head>
<body>
  <h1>\\title</h1>
  <p>Hello, \\name | default "world"!</p>
  <ol>
    \\for step in steps {
    <li>\\step</li>
    }
  </ol>
</body>
</html>
`;

const CHOOSES_EDITION = /^\\use +(?:modern|classic)\b/;

const forShell = (path: string): string => (/^[\w./-]+$/.test(path) ? path : `"${path}"`);

function create(path: string, text: string): void {
  attempt('write', path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  });
  console.log(`Created ${shortPath(path)}`);
}

/** The templates whose meaning would change with the setting `edition`. */
const undecidedIn = (folder: string): string[] =>
  allTemplatesIn(folder).filter((path) => {
    try {
      return !CHOOSES_EDITION.test(readSource(path).text);
    } catch {
      return true;
    }
  });

/** Adds the settings that package.json lacks, in its own indentation, as npm does. */
function addSettings(path: string, settings: object): void {
  if (!existsSync(path)) {
    create(path, `${JSON.stringify({ private: true, type: 'module', backslash: settings }, null, 2)}\n`);
    return;
  }
  const source = readSource(path);
  if (!isFields(parseJson({ source, start: 0, end: source.text.length }))) {
    throw fileError('bad-settings', path, 'package.json must hold an object');
  }
  const isChanged = rewrite(path, (text) => {
    const manifest = JSON.parse(text);
    const added = Object.entries(settings).filter(([name]) => manifest.backslash?.[name] === undefined);
    if (added.length === 0) return text;
    const backslash = { ...manifest.backslash, ...Object.fromEntries(added) };
    const json = JSON.stringify({ ...manifest, backslash }, null, /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2);
    return withLineEndsOf(text, json) + text.slice(text.trimEnd().length);
  });
  if (isChanged) console.log(`Added "backslash" settings to ${shortPath(path)}`);
}

/** Sets the project in `folder` up for the modern edition. What exists keeps its content and its meaning. */
export function init(folder: string): void {
  const before = findSettings(folder);
  const [classic] = before.edition === 'modern' ? [] : undecidedIn(folder);
  if (classic) {
    console.log(
      `The settings stay as they are, since ${shortPath(classic)} is read as classic today, and would change.`,
    );
    console.log('If your templates are modern, add "backslash": { "edition": "modern" } to package.json.');
    console.log('A file whose first line is \\use modern is modern either way.');
  } else addSettings(join(folder, 'package.json'), DEFAULTS);

  const settings = findSettings(folder);
  const templates =
    settings.templates?.find((path) => !TEMPLATE_EXTENSION.test(path)) ?? join(folder, DEFAULTS.templates);
  const page = join(templates, 'index.html.backslash');
  const existing = [page, page.replace(TEMPLATE_EXTENSION, '.bac')].find((path) => existsSync(path));
  if (existing) console.log(`Kept ${shortPath(existing)}`);
  else create(page, settings.edition === 'modern' ? FIRST_PAGE : `\\use modern\n${FIRST_PAGE}`);

  const named = settings.templates ? '' : ` ${forShell(relative(folder, templates))}`;
  const render = `npx backslashc render${named} -o site/`;
  const compile = `npx backslashc${named}${settings.out ? '' : ' -o dist/'}`;
  console.log('\nNext:');
  if (shortPath(folder) !== '.') console.log(`  cd ${forShell(shortPath(folder))}`);
  console.log(`  ${render}    # pages to open in a browser`);
  console.log(`  ${compile.padEnd(render.length)}    # modules to import`);
}
