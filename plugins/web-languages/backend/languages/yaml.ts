import type * as Lsp from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { yamlDocumentsCache } from 'yaml-language-server/lib/esm/languageservice/parser/yaml-documents';
import {
  getLanguageService,
  type CustomFormatterOptions,
  type LanguageService,
  type LanguageSettings,
} from 'yaml-language-server/lib/esm/languageservice/yamlLanguageService';
import { cached, CLIENT, type Language } from '../language';
import type { Notice } from '../protocol';
import type { ReadSchema } from '../schemas/bundle';
import { ASSOCIATED, TextSchemas, type NamedSchema } from '../schemas/text-schemas';

interface Settings extends Pick<LanguageSettings, 'yamlVersion' | 'keyOrdering'> {
  format?: CustomFormatterOptions;
}

/** A modeline, or a key at the top level. */
const SCHEMA_LINE =
  /^(#[ \t]+yaml-language-server[ \t]*:.*\$schema[=:][ \t]*|#[ \t]+\$schema:[ \t]*|["']?\$schema["']?:[ \t]+["']?)([^\s"']+)/gm;
/** It matches every encoded URI. A `*` would not match a file in a folder such as `.github`. */
const ANY_URI = '[%-~]+';
/** An application's own tag, such as `!Ref`, is no fault. */
const UNKNOWN_TAG = /^Unresolved tag: /;
const KEY = /^[ \t-]*([\p{L}_][\p{L}\p{N}_.-]*):(?=\s|$)/gmu;
const PROPERTY = 10;

const namedIn = (text: TextDocument): NamedSchema[] =>
  [...text.getText().matchAll(SCHEMA_LINE)]
    .map(({ 0: line, 1: lead = '', 2: reference = '', index }) => ({
      reference,
      range: {
        start: text.positionAt(index + lead.length),
        end: text.positionAt(index + line.length),
      },
    }))
    .filter(({ reference }) => reference.toLowerCase() !== 'none');

/** Where a key is being typed, the keys that the text has elsewhere. */
function knownKeys(text: TextDocument, end: Lsp.Position): Lsp.CompletionItem[] {
  const before = text.getText({ start: { ...end, character: 0 }, end });
  const typed = /^[ \t]*(?:- +)*([\p{L}\p{N}_.-]*)$/u.exec(before)?.[1];
  if (typed === undefined) return [];
  const range = { start: { ...end, character: end.character - typed.length }, end };
  const keys = new Set([...text.getText().matchAll(KEY)].map(([, key = '']) => key));
  return [...keys]
    .filter((key) => key !== typed)
    .map((label) => ({ label, kind: PROPERTY, textEdit: { range, newText: label } }));
}

export class YamlLanguage implements Language {
  readonly triggerCharacters = [];
  private readonly schemas: TextSchemas<LanguageService>;
  private readonly namedIn = cached(namedIn);
  private settings: Settings = {};

  constructor(read: ReadSchema) {
    this.schemas = new TextSchemas(read, (request) => this.createService(request));
  }

  configure({ yaml = {} }: { yaml?: Settings }): void {
    this.settings = yaml;
  }

  notice(notice: Notice): void {
    this.schemas.notice(notice);
  }

  close(uri: string): void {
    this.schemas.close(uri);
    yamlDocumentsCache.clear();
  }

  async validate(text: TextDocument): Promise<Lsp.Diagnostic[]> {
    const found = await this.schemas.validate(text.uri, this.namedIn(text), (service) =>
      service.doValidation(text, false),
    );
    return found
      .filter(({ message }) => !UNKNOWN_TAG.test(message))
      .map((each) => ({ ...each, code: undefined, source: 'yaml' }));
  }

  async complete(text: TextDocument, position: Lsp.Position): Promise<Lsp.CompletionList> {
    const list = await this.serviceFor(text).doComplete(text, position, false);
    return list.items.length > 0 ? list : { ...list, items: knownKeys(text, position) };
  }

  hover(text: TextDocument, position: Lsp.Position) {
    return this.serviceFor(text).doHover(text, position);
  }

  format(text: TextDocument, options: Lsp.FormattingOptions) {
    return this.serviceFor(text).doFormat(text, { ...options, ...this.settings.format });
  }

  selectionRanges(text: TextDocument, positions: Lsp.Position[]): Lsp.SelectionRange[] {
    return this.serviceFor(text).getSelectionRanges(text, positions);
  }

  symbols(text: TextDocument): Lsp.DocumentSymbol[] {
    return this.serviceFor(text).findDocumentSymbols2(text, { resultLimit: 10_000 });
  }

  definition(text: TextDocument, position: Lsp.Position) {
    return this.serviceFor(text).doDefinition(text, { textDocument: text, position });
  }

  private serviceFor(text: TextDocument): LanguageService {
    return this.schemas.serviceFor(text.uri, this.namedIn(text));
  }

  private createService(schemaRequestService: (uri: string) => Promise<string>): LanguageService {
    const service = getLanguageService({
      schemaRequestService,
      workspaceContext: { resolveRelativePath: (path) => path },
      clientCapabilities: CLIENT,
    });
    const { yamlVersion = '1.2', keyOrdering } = this.settings;
    service.configure({
      validate: true,
      hover: true,
      completion: true,
      format: true,
      hoverSchemaSource: false,
      customTags: [],
      yamlVersion,
      keyOrdering,
      schemas: [{ uri: ASSOCIATED, fileMatch: [ANY_URI] }],
    });
    return service;
  }
}
