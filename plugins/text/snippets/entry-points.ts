// The classes that plugin.json names for snippets. They load the rest when it is first needed.
import type { Extension } from '@codemirror/state';
import { IContainer, injectable, type ITextDocument } from 'mullion';

/** The editor's own entry of `mullion.text.extensions`, which offers snippets in completion. */
@injectable()
export class SnippetSupport {
  constructor(private readonly container: IContainer) {}

  async getExtension(document: ITextDocument): Promise<Extension> {
    const { EditorSnippets } = await import('./editor-snippets');
    // eslint-disable-next-line no-restricted-syntax -- The class is loaded on first use.
    return this.container.get(EditorSnippets).getExtension(document);
  }
}

async function pickersIn(container: IContainer) {
  const { SnippetPickers } = await import('./snippet-pickers');
  // eslint-disable-next-line no-restricted-syntax -- The class is loaded on first use.
  return container.get(SnippetPickers);
}

/** The class of the command Insert Snippet. */
@injectable()
export class InsertSnippet {
  constructor(private readonly container: IContainer) {}

  async run(): Promise<void> {
    await (await pickersIn(this.container)).insert();
  }
}

/** The class of the command Configure Snippets. */
@injectable()
export class ConfigureSnippets {
  constructor(private readonly container: IContainer) {}

  async run(): Promise<void> {
    await (await pickersIn(this.container)).configure();
  }
}
