import {
  getCSSLanguageService,
  getLESSLanguageService,
  getSCSSLanguageService,
  type CSSFormatConfiguration,
  type LanguageService,
  type LanguageSettings,
} from 'vscode-css-languageservice';
import type * as Lsp from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { cached, CLIENT, type Language } from '../language';

/** By the language's id. */
type Settings = Record<
  string,
  (LanguageSettings & { format?: CSSFormatConfiguration }) | undefined
>;

const SERVICES: Record<string, typeof getCSSLanguageService | undefined> = {
  scss: getSCSSLanguageService,
  less: getLESSLanguageService,
};

/** CSS, SCSS and Less. Their outline is the text editor's own. */
export class CssLanguage implements Language {
  readonly triggerCharacters = ['-', '@', '!'];
  private readonly services = new Map<string, LanguageService>();
  private readonly treeOf = cached((text) => this.serviceFor(text).parseStylesheet(text));
  private settings: Settings = {};

  configure(settings: Settings): void {
    this.settings = settings;
  }

  validate(text: TextDocument): Lsp.Diagnostic[] {
    const settings = this.settings[text.languageId];
    return this.serviceFor(text).doValidation(text, this.treeOf(text), settings);
  }

  complete(text: TextDocument, position: Lsp.Position): Lsp.CompletionList {
    return this.serviceFor(text).doComplete(text, position, this.treeOf(text));
  }

  hover(text: TextDocument, position: Lsp.Position) {
    return this.serviceFor(text).doHover(text, position, this.treeOf(text));
  }

  format(text: TextDocument, options: Lsp.FormattingOptions): Lsp.TextEdit[] {
    return this.serviceFor(text).format(text, undefined, {
      ...options,
      insertFinalNewline: text.getText().endsWith('\n'),
      spaceAroundSelectorSeparator: true,
      ...this.settings[text.languageId]?.format,
    });
  }

  selectionRanges(text: TextDocument, positions: Lsp.Position[]): Lsp.SelectionRange[] {
    return this.serviceFor(text).getSelectionRanges(text, positions, this.treeOf(text));
  }

  definition(text: TextDocument, position: Lsp.Position) {
    return this.serviceFor(text).findDefinition(text, position, this.treeOf(text));
  }

  references(text: TextDocument, position: Lsp.Position): Lsp.Location[] {
    return this.serviceFor(text).findReferences(text, position, this.treeOf(text));
  }

  highlights(text: TextDocument, position: Lsp.Position): Lsp.DocumentHighlight[] {
    return this.serviceFor(text).findDocumentHighlights(text, position, this.treeOf(text));
  }

  rename(text: TextDocument, position: Lsp.Position, name: string): Lsp.WorkspaceEdit {
    return this.serviceFor(text).doRename(text, position, name, this.treeOf(text));
  }

  fixes(text: TextDocument, range: Lsp.Range, context: Lsp.CodeActionContext): Lsp.CodeAction[] {
    return this.serviceFor(text).doCodeActions2(text, range, context, this.treeOf(text));
  }

  private serviceFor({ languageId }: TextDocument): LanguageService {
    const known = this.services.get(languageId);
    if (known) return known;
    const service = (SERVICES[languageId] ?? getCSSLanguageService)({ clientCapabilities: CLIENT });
    service.configure(this.settings[languageId]);
    this.services.set(languageId, service);
    return service;
  }
}
