import { basename, dirname, relative } from 'pathe';
import { fileError, pathKey, shortPath } from '../disk/files.js';
import { filesIn, isFolder, type OnError } from '../disk/folders.js';
import { TEMPLATE_EXTENSION } from '../files/files.js';

/** A template that makes an output of its own. */
export interface TemplateFile {
  readonly path: string;
  /** The folder that it was found through, and so its default include root. */
  readonly root: string;
  /** Its output's path: its own from `root`, without the template extension. */
  readonly name: string;
}

/** A partial is only for including, and makes no output of its own. */
export const isPartial = (path: string): boolean => basename(path).startsWith('_');

/** The files of installed packages are not the user's to change. */
export const isInstalled = (path: string): boolean => path.includes('/node_modules/');

/** Editors' lock files and macOS's resource forks bear the name of the template that they belong to. */
const isTemplateName = (name: string): boolean => TEMPLATE_EXTENSION.test(name) && !/^\.[#_]/.test(name);

const makesOutput = (name: string): boolean => isTemplateName(name) && !isPartial(name);

/** Partials too, as far as the folders can be read. */
export const allTemplatesIn = (folder: string): string[] => filesIn(folder, isTemplateName, () => {});

function templatesOf(input: string, onError: OnError): TemplateFile[] {
  const [root, paths] = isFolder(input) ? [input, filesIn(input, makesOutput, onError)] : [dirname(input), [input]];
  return paths.map((path) => ({ path, root, name: relative(root, path).replace(TEMPLATE_EXTENSION, '') }));
}

/** The templates in `inputs`, which are absolute paths of files and folders. */
export function findTemplates(inputs: readonly string[], onError: OnError): TemplateFile[] {
  const found = new Map(inputs.flatMap((input) => templatesOf(input, onError)).map((file) => [file.path, file]));
  if (found.size === 0) onError(fileError('no-templates', inputs[0], 'this folder holds no templates'));
  // A shell's `*` also names the partials, which are wanted only when nothing else is.
  const whole = [...found.values()].filter(({ path }) => !isPartial(path));
  return whole.length > 0 ? whole : [...found.values()];
}

/** Leaves out the templates that would make the same output, since neither has the better claim. */
export function withoutClashes(templates: readonly TemplateFile[], onError: OnError): TemplateFile[] {
  const keyOf = ({ name }: TemplateFile): string => pathKey(name);
  const first = new Map<string, TemplateFile>();
  const clashing = new Set<string>();
  for (const template of templates) {
    const rival = first.get(keyOf(template));
    if (rival) {
      clashing.add(keyOf(template));
      onError(fileError('output-clash', template.path, `this and ${shortPath(rival.path)} would make the same output`));
    } else first.set(keyOf(template), template);
  }
  return templates.filter((template) => !clashing.has(keyOf(template)));
}
