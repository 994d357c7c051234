import { readData } from '../../lib/compiler/data-files/index.js';
import { display } from '../../lib/runtime/index.js';
import { Project } from '../support/project.js';

export const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

/** The value at `name` as a template shows it, after any warnings, or else the error. */
export async function readIn(project, name, options) {
  const lines = [];
  const note = ({ file, line, column, code }, message) =>
    lines.push(`${file.slice(project.root.length + 1)}:${line}:${column} ${code}: ${message}`);
  const onError = (error) => note(error, error.reason);
  const onWarning = (warning) => note(warning, warning.message);
  try {
    const { x } = await readData([{ name: 'x', path: project.path(name) }], { onWarning, onError, ...options });
    lines.push(display(x));
  } catch (error) {
    if (error.name !== 'BackslashError') throw error;
    onError(error);
  }
  return lines.join('\n');
}

export const read = (name, content, options) => readIn(new Project({ [name]: content }), name, options);
