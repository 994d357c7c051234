// backslashc with its default options. Templates run as users deploy them: as modules, imported from files.
import { compile } from '../../lib/compiler/index.js';
import { importGenerated, writeGenerated } from '../support/generated.js';
import { partials, sources } from '../workloads/templates.js';

export const compilePage = (source, options) => compile(source, { filename: 'page.html.backslash', ...options });

export function compileWorkload(name, output) {
  for (const [partial, text] of Object.entries(partials)) writeGenerated(`templates/${partial}.backslash`, text);
  const filename = writeGenerated(`templates/${name}.html.backslash`, sources[name]);
  return compilePage(sources[name], { filename, output }).code;
}

let pages = 0;

export const loadPage = async (source, output) =>
  (await importGenerated(`${output}/page-${pages++}.js`, compilePage(source, { output }).code)).default;

const dialect = {
  value: (path) => `{\\${path}}`,
  upper: (path) => `{\\${path} | upcase}`,
  joined: (path) => `{\\${path} | join ", "}`,
  money: (price, count) => `{\\round \\* \\${price} \\${count} scale: 2}`,
  page: (_names, body) => body,
  loop: (list, body) => `\\for \\in row ${list} {${body}}`,
  when: (test, body) => `\\if ${test} {${body}}`,
};

export async function loadBackslash(output) {
  const renderers = {};
  for (const name of Object.keys(sources)) {
    renderers[name] = (await importGenerated(`${output}/${name}.js`, compileWorkload(name, output))).default;
  }
  return { renderers, dialect, compile: (source) => loadPage(source, output) };
}
