import {
  getLanguageService,
  type JSONDocument,
  type LanguageService,
} from 'vscode-json-languageservice';
import type * as Lsp from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { cached, CLIENT, failureOf, type Language } from '../language';
import type { Notice } from '../protocol';
import type { ReadSchema } from '../schemas/bundle';
import { ASSOCIATED, TextSchemas, unlisted, type NamedSchema } from '../schemas/text-schemas';

const ERROR = 1;

function createService(schemaRequestService: (uri: string) => Promise<string>): LanguageService {
  const service = getLanguageService({ schemaRequestService, clientCapabilities: CLIENT });
  service.configure({ schemas: [{ uri: ASSOCIATED, fileMatch: ['*'] }] });
  return service;
}

function namedIn(text: TextDocument, { root }: JSONDocument): NamedSchema[] {
  const properties = root?.type === 'object' ? root.properties : [];
  const node = properties.find(({ keyNode }) => keyNode.value === '$schema')?.valueNode;
  if (node?.type !== 'string' || node.value === '') return [];
  const [start, end] = [text.positionAt(node.offset), text.positionAt(node.offset + node.length)];
  return [{ reference: node.value, range: { start, end } }];
}

/** JSON, with or without comments. Its outline and its list of syntax errors are the text editor's own. */
export class JsonLanguage implements Language {
  readonly triggerCharacters = ['"', ':', '.'];
  private readonly plain = getLanguageService({});
  private readonly treeOf = cached((text) => this.plain.parseJSONDocument(text));
  private readonly schemas: TextSchemas<LanguageService>;

  constructor(read: ReadSchema) {
    this.schemas = new TextSchemas(read, createService);
  }

  notice(notice: Notice): void {
    this.schemas.notice(notice);
  }

  close(uri: string): void {
    this.schemas.close(uri);
  }

  async validate(text: TextDocument): Promise<Lsp.Diagnostic[]> {
    let tree: JSONDocument;
    try {
      tree = this.treeOf(text);
    } catch (error) {
      return [unlisted(failureOf(error))];
    }
    const severity = text.languageId === 'jsonc' ? 'ignore' : 'error';
    const found = await this.schemas.validate(
      text.uri,
      namedIn(text, tree),
      (service) =>
        // Its types allow Markdown in a message, which it never writes.
        service.doValidation(text, tree, {
          comments: severity,
          trailingCommas: severity,
        }) as PromiseLike<Lsp.Diagnostic[]>,
    );
    return found.map((each) => {
      const diagnostic = { ...each, code: undefined, source: 'json' };
      // The library makes errors of bad syntax, and warnings of all else.
      return each.severity === ERROR ? unlisted(diagnostic) : diagnostic;
    });
  }

  complete(text: TextDocument, position: Lsp.Position) {
    return this.serviceFor(text).doComplete(text, position, this.treeOf(text));
  }

  hover(text: TextDocument, position: Lsp.Position) {
    return this.serviceFor(text).doHover(text, position, this.treeOf(text));
  }

  format(text: TextDocument, options: Lsp.FormattingOptions): Lsp.TextEdit[] {
    const insertFinalNewline = text.getText().endsWith('\n');
    return this.plain.format(text, undefined, { ...options, insertFinalNewline });
  }

  selectionRanges(text: TextDocument, positions: Lsp.Position[]): Lsp.SelectionRange[] {
    return this.plain.getSelectionRanges(text, positions, this.treeOf(text));
  }

  private serviceFor(text: TextDocument): LanguageService {
    return this.schemas.serviceFor(text.uri, namedIn(text, this.treeOf(text)));
  }
}
