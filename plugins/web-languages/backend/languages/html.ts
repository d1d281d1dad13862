import { getLanguageService, type HTMLFormatConfiguration } from 'vscode-html-languageservice';
import type * as Lsp from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { cached, CLIENT, type Language } from '../language';
import { CssLanguage } from './css';
import { styleRegionsOf, styleSheetOf, TEMPLATE } from './embedded-css';
import { unmatchedTags } from './unmatched-tags';

/** HTML, with the CSS inside it. */
export class HtmlLanguage implements Language {
  readonly triggerCharacters = ['<', '/', '"', '-'];
  private readonly service = getLanguageService({ clientCapabilities: CLIENT });
  private readonly css = new CssLanguage();
  private readonly treeOf = cached((text) => this.service.parseHTMLDocument(text));
  private readonly regionsOf = cached((text) => styleRegionsOf(this.scannerOf(text)));
  private formatting: HTMLFormatConfiguration | undefined;

  configure(settings: { html?: { format?: HTMLFormatConfiguration }; css?: object }): void {
    this.formatting = settings.html?.format;
    this.css.configure({ css: settings.css });
  }

  validate(text: TextDocument): Lsp.Diagnostic[] {
    const regions = this.regionsOf(text).filter(({ from, to, isAttribute }) => {
      const css = text.getText().slice(from, to);
      return !TEMPLATE.test(css) && !(isAttribute && css.trim() === '');
    });
    return [
      ...unmatchedTags(text, this.treeOf(text), this.scannerOf(text)),
      ...this.css.validate(styleSheetOf(text, regions)),
    ];
  }

  complete(text: TextDocument, position: Lsp.Position): Lsp.CompletionList {
    const sheet = this.styleSheetAt(text, position);
    return sheet
      ? this.css.complete(sheet, position)
      : this.service.doComplete(text, position, this.treeOf(text));
  }

  hover(text: TextDocument, position: Lsp.Position) {
    const sheet = this.styleSheetAt(text, position);
    return sheet
      ? this.css.hover(sheet, position)
      : this.service.doHover(text, position, this.treeOf(text));
  }

  format(text: TextDocument, options: Lsp.FormattingOptions): Lsp.TextEdit[] {
    return this.service.format(text, undefined, {
      ...options,
      endWithNewline: text.getText().endsWith('\n'),
      // The library has no formatter for scripts, and would indent their lines, also inside a string.
      // Not translated: these are the names of tags.
      contentUnformatted: 'pre, code, textarea, script',
      ...this.formatting,
    });
  }

  selectionRanges(text: TextDocument, positions: Lsp.Position[]): Lsp.SelectionRange[] {
    return this.service.getSelectionRanges(text, positions);
  }

  symbols(text: TextDocument): Lsp.DocumentSymbol[] {
    return this.service.findDocumentSymbols2(text, this.treeOf(text));
  }

  highlights(text: TextDocument, position: Lsp.Position): Lsp.DocumentHighlight[] {
    return this.service.findDocumentHighlights(text, position, this.treeOf(text));
  }

  rename(text: TextDocument, position: Lsp.Position, name: string) {
    const edit = this.service.doRename(text, position, name, this.treeOf(text));
    return edit && { changes: edit.changes };
  }

  private scannerOf(text: TextDocument) {
    return this.service.createScanner(text.getText());
  }

  private styleSheetAt(text: TextDocument, position: Lsp.Position): TextDocument | undefined {
    const offset = text.offsetAt(position);
    const regions = this.regionsOf(text);
    const isInside = regions.some(({ from, to }) => from <= offset && offset <= to);
    return isInside ? styleSheetOf(text, regions) : undefined;
  }
}
