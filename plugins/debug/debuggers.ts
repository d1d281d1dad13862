import {
  FileEditorInput,
  FolderInput,
  IDocuments,
  injectable,
  IStorage,
  IWorkbenchPage,
  type IContainer,
  type IOpenDocument,
} from 'mullion';
import { Debugger, type Stored } from './model/debugger';
import type { Runner } from './running/runner';

const STORING_MS = 300;

/** What the pages of one folder share. */
export interface Bench {
  model: Debugger;
  /** Settles when the stored breakpoints are there. */
  loaded: Promise<void>;
  /** Made by the first command that needs it. */
  runner?: Promise<Runner>;
}

export abstract class IDebuggers {
  abstract of(folder: string | undefined): Bench;
}

export const benchOf = (site: IContainer): Bench =>
  site.get(IDebuggers).of(site.get(IWorkbenchPage).getInput()?.getAdapter(FolderInput)?.path);

export function pathOf(document: Pick<IOpenDocument, 'getInput'>): string | undefined {
  const input = document.getInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

/** Keeps each folder's breakpoints on their lines, and between runs. */
@injectable()
export class Debuggers implements IDebuggers {
  private readonly benches = new Map<string | undefined, Bench>();

  constructor(
    private readonly storage: IStorage,
    private readonly documents: IDocuments,
  ) {
    const each = (document: IOpenDocument, tell: (model: Debugger, path: string) => void): void => {
      const path = pathOf(document);
      if (path !== undefined) for (const { model } of this.benches.values()) tell(model, path);
    };
    const resend = ({ breakpoints }: Debugger, path: string): void =>
      void (breakpoints.of(path).length > 0 && breakpoints.due.fire(path));
    documents.onDidOpen((document) =>
      each(
        document,
        ({ breakpoints }, path) =>
          breakpoints.of(path).length > 0 && breakpoints.opened(path, document.getText()),
      ),
    );
    documents.onDidClose((document) =>
      each(document, ({ breakpoints }, path) => breakpoints.closed(path)),
    );
    documents.onDidSave((document) => each(document, resend));
    documents.onDidChange((document, { edits, fromDisk }) =>
      each(document, (model, path) => {
        const { length } = model.breakpoints.of(path);
        model.breakpoints.edited(path, edits, () => document.getText());
        if (model.breakpoints.of(path).length < length) model.breakpoints.due.fire(path);
        else if (fromDisk) resend(model, path);
      }),
    );
  }

  of(folder: string | undefined): Bench {
    const known = this.benches.get(folder);
    if (known) return known;
    const isUnsaved = (path: string): boolean =>
      this.documents.getDocuments().some((each) => pathOf(each) === path && each.isDirty());
    const model = new Debugger(folder, isUnsaved);
    const bench = { model, loaded: this.load(model, `folder:${folder ?? ''}`) };
    this.benches.set(folder, bench);
    return bench;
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
    let timer: ReturnType<typeof setTimeout> | undefined;
    const write = (): void => {
      clearTimeout(timer);
      timer = undefined;
      if (written !== (written = JSON.stringify(model.save())))
        void this.storage.set(key, model.save());
    };
    // What the user sets is stored at once, and what only follows their typing after a moment.
    model.breakpoints.changed.add(() => (timer ??= setTimeout(write, STORING_MS)));
    for (const event of [
      model.breakpoints.due,
      model.breakpoints.filtersChanged,
      model.settingsChanged,
    ])
      event.add(write);
  }
}
