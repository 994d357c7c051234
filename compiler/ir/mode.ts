import type { Compilation } from '../compilation.js';
import type { Source } from '../diagnostics/source.js';
import { type DataFormat, dataFormatOf, extensionOf, formatOf } from '../files/format.js';
import type { Tree } from '../syntax/tree.js';

/** How one template treats its values. */
export interface Mode {
  /** Values are escaped for HTML or XML. */
  readonly escapes: boolean;
  /** Or else they are escaped for this format. */
  readonly format?: DataFormat;
  readonly isXml: boolean;
  /** The XML is of a kind that holds HTML's elements, rather than their text. */
  readonly dialect?: 'xhtml' | 'svg';
  readonly usesMarkdown: boolean;
  /** Whether the author's text must be told from data: to escape, or to decide what `markdown` lets through. */
  readonly tracksTrust: boolean;
}

/** An HTML page stays one when it includes a picture that has an XML declaration. */
function declaresXml(sources: readonly Source[]): boolean {
  const undeclared = sources.filter(({ text }) => !/<\?xml\s/.test(text));
  return (
    undeclared.length < sources.length && !undeclared.some(({ text }) => /<(!doctype html|html|body)[\s>]/i.test(text))
  );
}

export function chooseMode({ files, options }: Compilation, tree: Tree): Mode {
  const format = formatOf(files.main.name);
  const usesMarkdown = [...tree.commands].some(({ run }) => 'module' in run && run.module === 'markdown');
  const followsData = files.main.edition === 'modern' && (options.escape ?? 'auto') === 'auto';
  const data = followsData ? dataFormatOf(files.main.name) : undefined;
  if (data) return { escapes: false, format: data, isXml: false, usesMarkdown, tracksTrust: true };
  const isMarkup = format ? format === 'html' || format === 'xml' : tree.holdsMarkup || usesMarkdown;
  const escapes = options.escape === 'html' || (options.escape !== 'none' && isMarkup);
  const isXml = format ? format === 'xml' : declaresXml(files.sources);
  const extension = extensionOf(files.main.name);
  const dialect = extension === 'xhtml' || extension === 'svg' ? extension : undefined;
  return { escapes, isXml, dialect, usesMarkdown, tracksTrust: escapes || usesMarkdown };
}
