// The page round the instructions is left to VS Code's HTML service.
import { getLanguageService } from 'vscode-html-languageservice';
import type { CompletionItem, FoldingRange, Hover, Position } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { formatOf } from '../files/format.js';
import type { View } from './language/snapshot.js';

const service = getLanguageService();

/** The file with blanks for all that the reader marked, whose quotes and `<` are not the page's. Undefined if it is no HTML. */
function pageOf({ snapshot, source }: View): TextDocument | undefined {
  if ((formatOf(source.name) ?? formatOf(snapshot.main.name) ?? 'html') !== 'html') return undefined;
  let page = '';
  for (const { start, end, role } of snapshot.marksOf(source)) {
    const isMisleading = role === 'string' || role === 'comment' || role === 'operator' || role === 'command';
    if (!isMisleading || start < page.length) continue;
    page += source.text.slice(page.length, start) + source.text.slice(start, end).replace(/[^\r\n]/g, ' ');
  }
  return TextDocument.create(source.path, 'html', 0, page + source.text.slice(page.length));
}

/** Some editors would type a snippet's `$1` as it stands. */
function withoutSnippet({ insertTextFormat, ...item }: CompletionItem): CompletionItem {
  const { textEdit } = item;
  return { ...item, textEdit: textEdit && { ...textEdit, newText: textEdit.newText.replace(/\$\d/g, '') } };
}

export function completeHtml(view: View, position: Position, takesSnippets: boolean): CompletionItem[] {
  const page = pageOf(view);
  const items = page
    ? (service.doComplete(page, position, service.parseHTMLDocument(page)).items as CompletionItem[])
    : [];
  return takesSnippets ? items : items.map(withoutSnippet);
}

export function hoverHtml(view: View, position: Position): Hover | null {
  const page = pageOf(view);
  return page ? service.doHover(page, position, service.parseHTMLDocument(page)) : null;
}

export function foldHtml(view: View): FoldingRange[] {
  const page = pageOf(view);
  return page ? service.getFoldingRanges(page) : [];
}
