// backslashc with its default options. Templates run as users deploy them: as modules, imported from files.
import { importGenerated, writeGenerated } from '../support/generated.js';
import { compile } from '../support/package.js';
import { WORKLOADS } from '../workloads/index.js';
import { partials } from '../workloads/writing/templates.js';

export const compilePage = (source, options) => compile(source, { filename: 'page.html.backslash', ...options });

export function compileWorkload(name, output, edition = 'classic') {
  const { [edition]: source, format = 'html' } = WORKLOADS[name];
  for (const [partial, text] of Object.entries(partials)) writeGenerated(`templates/${partial}.backslash`, text);
  const filename = writeGenerated(`templates/${name}.${edition}.${format}.backslash`, source);
  return compilePage(source, { filename, output, edition }).code;
}

let pages = 0;

export const loadPage = async (source, options) =>
  (await importGenerated(`pages/${options.output ?? 'plain'}-${pages++}.js`, compilePage(source, options).code))
    .default;

const dialect = {
  value: (path) => `{\\${path}}`,
  upper: (path) => `{\\${path} | upcase}`,
  joined: (path) => `{\\${path} | join ", "}`,
  money: (price, count) => `{\\round \\* \\${price} \\${count} scale: 2}`,
  page: (_names, body) => body,
  loop: (list, body) => `\\for \\in row ${list} {${body}}`,
  when: (test, body) => `\\if ${test} {${body}}`,
};

export async function loadBackslash(output, edition, workloads) {
  const renderers = {};
  for (const name of workloads) {
    const code = compileWorkload(name, output, edition);
    renderers[name] = (await importGenerated(`${output}/${name}.${edition}.js`, code)).default;
  }
  return { renderers, dialect, compile: (source) => loadPage(source, { output }) };
}
