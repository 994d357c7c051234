import {
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type CompletionItem,
  CompletionItemKind,
  type CompletionParams,
  type DocumentHighlight,
  DocumentHighlightKind,
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type Location,
  type MarkupContent,
  type Range,
  type ReferenceParams,
  type RenameParams,
  type SemanticTokens,
  type SignatureHelp,
  SymbolKind,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { Source } from '../diagnostics/source.js';
import type { Mark } from '../syntax/outline.js';
import { written } from '../syntax/scanner.js';
import { fixesFor } from './fixes.js';
import { completeHtml, foldHtml, hoverHtml } from './html.js';
import { completeAt, type Suggestion } from './language/completion.js';
import { hoverAt } from './language/hover.js';
import { Names } from './language/names.js';
import type { Reread } from './language/probe.js';
import { signatureAt } from './language/signature.js';
import type { View } from './language/snapshot.js';
import { type FileSymbol, foldsIn, symbolsIn } from './language/structure.js';
import { definitionsAt, familyOf } from './navigation.js';
import { Ranges } from './ranges.js';
import { renamable, rename } from './rename.js';
import { pathOf } from './texts.js';
import { semanticTokens } from './tokens.js';
import { viewOf, type Workspace } from './workspace.js';

interface InDocument {
  readonly textDocument: TextDocumentIdentifier;
}

/** Hover and definition join the answers of this many of a partial's includers. */
const INCLUDERS_ASKED = 8;

const KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  command: CompletionItemKind.Function,
  macro: CompletionItemKind.Method,
  variable: CompletionItemKind.Variable,
  field: CompletionItemKind.Field,
  option: CompletionItemKind.Property,
  word: CompletionItemKind.EnumMember,
  file: CompletionItemKind.File,
  pack: CompletionItemKind.Module,
};

const markdown = (value: string): MarkupContent => ({ kind: 'markdown', value });

/** The answer to each request, in the protocol's terms. */
export class Features {
  client: ClientCapabilities = {};
  readonly ranges: Ranges;

  constructor(private readonly workspace: Workspace) {
    this.ranges = new Ranges(workspace.texts);
  }

  #source({ textDocument }: InDocument): Source {
    const path = pathOf(textDocument.uri);
    return new Source(path, this.workspace.texts.textOf(path) ?? '');
  }

  #view({ textDocument }: InDocument): View | undefined {
    return this.workspace.viewsOf(pathOf(textDocument.uri))[0];
  }

  #mark(params: TextDocumentPositionParams, view = this.#view(params)): Mark | undefined {
    return view?.snapshot.markAt(view.source, this.ranges.offsetOf(view.source, params.position));
  }

  #reread({ path }: Source): Reread {
    const [judge] = this.workspace.judgesOf(path);
    return (text) => viewOf(this.workspace.supposing(new Map([[path, text]]), judge, 'read'), path);
  }

  completion(params: CompletionParams): CompletionItem[] {
    const source = this.#source(params);
    const end = this.ranges.offsetOf(source, params.position);
    // Editors close their list at a space, so the one after a bar opens it again. Any other space is left in peace.
    if (params.context?.triggerCharacter === ' ' && source.text[end - 2] !== '|') return [];
    const found = completeAt(source.text, end, this.#reread(source));
    if (!found) return [];
    const range = this.ranges.rangeOf({ source, start: found.start, end });
    const items = found.suggestions.map(({ label, kind, detail, documentation, text = label }, index) => ({
      label,
      kind: KINDS[kind],
      detail,
      documentation: documentation ? markdown(documentation) : undefined,
      sortText: String(index).padStart(5, '0'),
      textEdit: { range, newText: text },
    }));
    const view = found.isInText ? this.#view(params) : undefined;
    const takesSnippets = this.client.textDocument?.completion?.completionItem?.snippetSupport ?? false;
    return view ? [...items, ...completeHtml(view, params.position, takesSnippets)] : items;
  }

  signatureHelp(params: TextDocumentPositionParams): SignatureHelp | null {
    const source = this.#source(params);
    const found = signatureAt(source.text, this.ranges.offsetOf(source, params.position), this.#reread(source));
    if (!found) return null;
    const { label, summary, parameters, active } = found;
    const signature = {
      label,
      documentation: markdown(summary),
      parameters: parameters.map(({ range, takes }) => ({ label: range, documentation: takes || undefined })),
    };
    return { signatures: [signature], activeSignature: 0, activeParameter: active };
  }

  hover({ textDocument, position }: TextDocumentPositionParams): Hover | null {
    const views = this.workspace.viewsOf(pathOf(textDocument.uri), INCLUDERS_ASKED);
    if (views.length === 0) return null;
    const found = hoverAt(views, this.ranges.offsetOf(views[0].source, position));
    return found
      ? { contents: markdown(found.markdown), range: this.ranges.rangeOf(found.span) }
      : hoverHtml(views[0], position);
  }

  definition({ textDocument, position }: TextDocumentPositionParams): Location[] {
    const views = this.workspace.viewsOf(pathOf(textDocument.uri), INCLUDERS_ASKED);
    const spans = views.length > 0 ? definitionsAt(views, this.ranges.offsetOf(views[0].source, position)) : [];
    return spans.map((span) => this.ranges.locationOf(span));
  }

  references(params: ReferenceParams): Location[] {
    const mark = this.#mark(params);
    const marks = mark ? familyOf(this.workspace, mark).marks : [];
    return marks
      .filter(({ defines }) => params.context.includeDeclaration || !defines)
      .map((each) => this.ranges.locationOf(each));
  }

  highlights(params: TextDocumentPositionParams): DocumentHighlight[] {
    const view = this.#view(params);
    const mark = this.#mark(params, view);
    const { Read, Write } = DocumentHighlightKind;
    return (view && mark ? Names.of(view.snapshot).relatedTo(mark) : [])
      .filter(({ source }) => source === view?.source)
      .map((each) => ({ range: this.ranges.rangeOf(each), kind: each.defines ? Write : Read }));
  }

  prepareRename(params: TextDocumentPositionParams): Range | null {
    const mark = this.#mark(params);
    renamable(this.workspace, mark);
    return mark ? this.ranges.rangeOf(mark) : null;
  }

  rename(params: RenameParams): WorkspaceEdit {
    const changes: Record<string, TextEdit[]> = {};
    for (const mark of rename(this.workspace, this.#mark(params), params.newName)) {
      const { uri, range } = this.ranges.locationOf(mark);
      changes[uri] ??= [];
      changes[uri].push({ range, newText: params.newName });
    }
    return { changes };
  }

  codeActions(params: CodeActionParams): CodeAction[] {
    return fixesFor(this.workspace, this.ranges, this.#source(params), params);
  }

  symbols(params: InDocument): DocumentSymbol[] {
    const symbolOf = ({ kind, name, whole, detail, children }: FileSymbol): DocumentSymbol => ({
      name: written(name),
      detail,
      kind: kind === 'macro' ? SymbolKind.Function : SymbolKind.Variable,
      range: this.ranges.rangeOf(whole),
      selectionRange: this.ranges.rangeOf(name),
      children: children.map(symbolOf),
    });
    const view = this.#view(params);
    return view ? symbolsIn(view).map(symbolOf) : [];
  }

  folds(params: InDocument): FoldingRange[] {
    const view = this.#view(params);
    const all: FoldingRange[] = view ? [...foldHtml(view), ...foldsIn(view)] : [];
    // A line can start only one fold, and the template's own wins.
    return [...new Map(all.map((fold) => [fold.startLine, fold])).values()].sort((a, b) => a.startLine - b.startLine);
  }

  tokens(params: InDocument): SemanticTokens {
    const view = this.#view(params);
    return view ? semanticTokens(this.ranges, view) : { data: [] };
  }
}
