import type * as Lsp from 'vscode-languageserver-protocol';

/** The colour of the theme for each kind of semantic token. */
export const TOKEN_COLORS: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(
    ['namespace', 'type', 'class', 'enum', 'interface', 'struct', 'typeParameter'].map((kind) => [
      kind,
      'type',
    ]),
  ),
  ...Object.fromEntries(
    ['function', 'method', 'macro', 'decorator'].map((kind) => [kind, 'function']),
  ),
  property: 'property',
  enumMember: 'number',
  parameter: 'plain',
  variable: 'plain',
};

const MARKUP: Lsp.MarkupKind[] = ['markdown', 'plaintext'];
const numbers = <T>(count: number): T[] =>
  Array.from({ length: count }, (_, index) => (index + 1) as T);

export const CAPABILITIES: Lsp.ClientCapabilities = {
  general: { positionEncodings: ['utf-16'] },
  window: {
    workDoneProgress: true,
    showMessage: { messageActionItem: { additionalPropertiesSupport: true } },
    showDocument: { support: true },
  },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: {
      documentChanges: true,
      resourceOperations: ['create', 'rename', 'delete'],
      failureHandling: 'transactional',
      normalizesLineEndings: true,
    },
    fileOperations: { dynamicRegistration: true, willRename: true, didRename: true },
    didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
    diagnostics: { refreshSupport: true },
    semanticTokens: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
    symbol: {},
    executeCommand: {},
  },
  textDocument: {
    synchronization: { didSave: true },
    publishDiagnostics: { versionSupport: true, dataSupport: true },
    diagnostic: { dynamicRegistration: true },
    completion: {
      contextSupport: true,
      completionItemKind: { valueSet: numbers(25) },
      completionList: { itemDefaults: ['editRange', 'insertTextFormat', 'data'] },
      completionItem: {
        snippetSupport: true,
        insertReplaceSupport: true,
        labelDetailsSupport: true,
        documentationFormat: MARKUP,
        resolveSupport: { properties: ['documentation', 'detail', 'additionalTextEdits'] },
      },
    },
    hover: { contentFormat: MARKUP },
    signatureHelp: {
      signatureInformation: {
        documentationFormat: MARKUP,
        activeParameterSupport: true,
        parameterInformation: { labelOffsetSupport: true },
      },
    },
    definition: { linkSupport: true },
    implementation: { linkSupport: true },
    typeDefinition: { linkSupport: true },
    callHierarchy: {},
    typeHierarchy: {},
    inlayHint: {},
    references: {},
    documentHighlight: {},
    documentSymbol: {
      hierarchicalDocumentSymbolSupport: true,
      symbolKind: { valueSet: numbers(26) },
    },
    formatting: {},
    rename: { prepareSupport: true },
    codeAction: {
      isPreferredSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
      codeActionLiteralSupport: {
        codeActionKind: { valueSet: ['quickfix', 'refactor', 'source', 'source.organizeImports'] },
      },
    },
    semanticTokens: {
      requests: { full: true },
      tokenTypes: Object.keys(TOKEN_COLORS),
      tokenModifiers: [],
      formats: ['relative'],
    },
  },
};
