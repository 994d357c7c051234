import { Project } from '../support/project.js';

export const USE = '\\use "./pack.js" ';

/** The compile options of a template beside `files`, or beside a pack.js of that text. */
export function beside(files, name = 'page.txt.backslash') {
  const project = new Project(typeof files === 'string' ? { 'pack.js': files } : files);
  return { filename: project.path(name) };
}
