import {
  Debouncer,
  FileEditorInput,
  IDocuments,
  injectable,
  IStorage,
  type IOpenDocument,
} from 'mullion';
import { Debugger, type Stored } from './model/debugger';

const STORE_DELAY_MS = 300;

/** What the pages of one folder share. */
export interface FolderDebugger {
  model: Debugger;
  /** Settles when the stored breakpoints are there. */
  loaded: Promise<void>;
}

export abstract class IDebuggers {
  abstract of(folder: string | undefined): FolderDebugger;
}

export function pathOf(document: Pick<IOpenDocument, 'getInput'>): string | undefined {
  const input = document.getInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

/** Keeps each folder's breakpoints on their lines, and between runs. */
@injectable()
export class Debuggers implements IDebuggers {
  private readonly byFolder = new Map<string | undefined, FolderDebugger>();

  constructor(
    private readonly storage: IStorage,
    private readonly documents: IDocuments,
  ) {
    const forEachModel = (
      document: IOpenDocument,
      visit: (model: Debugger, path: string) => void,
    ): void => {
      const path = pathOf(document);
      if (path !== undefined) for (const { model } of this.byFolder.values()) visit(model, path);
    };
    const resend = ({ breakpoints }: Debugger, path: string): void => {
      if (breakpoints.of(path).length > 0) breakpoints.due.fire(path);
    };
    documents.onDidOpen((document) =>
      forEachModel(document, ({ breakpoints }, path) => {
        if (breakpoints.of(path).length > 0) breakpoints.opened(path, document.getText());
      }),
    );
    documents.onDidClose((document) =>
      forEachModel(document, ({ breakpoints }, path) => breakpoints.closed(path)),
    );
    documents.onDidSave((document) => forEachModel(document, resend));
    documents.onDidChange((document, { edits, fromDisk }) =>
      forEachModel(document, (model, path) => {
        const { length } = model.breakpoints.of(path);
        model.breakpoints.edited(path, edits, () => document.getText());
        if (model.breakpoints.of(path).length < length) model.breakpoints.due.fire(path);
        else if (fromDisk) resend(model, path);
      }),
    );
  }

  of(folder: string | undefined): FolderDebugger {
    const known = this.byFolder.get(folder);
    if (known) return known;
    const isUnsaved = (path: string): boolean =>
      this.documents.getDocuments().some((each) => pathOf(each) === path && each.isDirty());
    const model = new Debugger(folder, isUnsaved);
    const created = { model, loaded: this.load(model, `folder:${folder ?? ''}`) };
    this.byFolder.set(folder, created);
    return created;
  }

  private async load(model: Debugger, key: string): Promise<void> {
    const stored = await this.storage.get<Stored | { version: unknown }>(key);
    // What a later release has stored is left as it is.
    if (stored && stored.version !== 1) return;
    if (stored) model.restore(stored as Stored);
    for (const document of this.documents.getDocuments()) {
      const path = pathOf(document) ?? '';
      if (model.breakpoints.of(path).length > 0) model.breakpoints.opened(path, document.getText());
    }

    let written = JSON.stringify(model.save());
    const delayedWrite = new Debouncer(() => write(), STORE_DELAY_MS);
    const write = (): void => {
      delayedWrite.cancel();
      const state = model.save();
      const json = JSON.stringify(state);
      if (json === written) return;
      written = json;
      void this.storage.set(key, state);
    };
    // What the user sets is stored at once. A breakpoint that only moves as they type is stored after a moment.
    model.breakpoints.changed.add(() => delayedWrite.throttle());
    for (const event of [
      model.breakpoints.due,
      model.breakpoints.filtersChanged,
      model.settingsChanged,
    ])
      event.add(write);
  }
}
