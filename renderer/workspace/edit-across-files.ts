import type { ChangeSet } from '@codemirror/state';
import { inBatches, inSlices } from '../../shared/base/batches';
import { hasCode } from '../../shared/base/error-codes';
import { TaskQueue } from '../../shared/base/task-queue';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { FileEditorInput } from '../contracts/editor-input';
import type { EditTransactions, PlannedEdit } from './edit-transactions';
import { pathAfter, type Operation } from './file-operations';
import type { LineEnds } from './line-ends';
import type { OpenTexts } from './open-texts';
import { edited, fingerprintOf, type TextContent } from './text-content';
import { oppositeOf, editsOf, type Direction, type Link } from './text-history';
import type { TextInput, TextModel } from './text-model';

/** Where a file is. */
interface Place {
  input: TextInput;
  path: string | undefined;
  /** For a file that the edit makes: the folders that it makes too, the innermost first. */
  newFolders: readonly string[] | undefined;
}

/** One way through the edit, in one file. Its place is the one that it has before that way's moves. */
interface FileTransition extends Place {
  changes: ChangeSet;
  /** The fingerprint of the text that it leads to, and that text's line ends. */
  result: string;
  ends: LineEnds;
}

interface FilePart extends Record<Direction, FileTransition> {
  link: Link;
}

/** What an edit does to one text. */
export interface Change extends Pick<Place, 'newFolders'> {
  model: TextModel;
  /** The text that the changes were made for, and its version. */
  content: TextContent;
  version: number;
  changes: ChangeSet;
}

/** The result of the way back, in a file that the edit has made. */
const NO_TEXT = 'none';

class EditConflictError extends Error {}

/** An edit of several files, which is undone and redone as one. It keeps none of their texts. */
export class EditAcrossFiles {
  private isDone = false;
  /** One of its files has gone its own way, and now each does. */
  private isBroken = false;
  private readonly parts: FilePart[] = [];
  private readonly queue = new TaskQueue();

  /** @param operations are those of the way that it can go next */
  private constructor(
    readonly label: string,
    private readonly texts: OpenTexts,
    private readonly together: EditTransactions,
    private operations: readonly Operation[],
  ) {}

  static async apply(
    label: string,
    texts: OpenTexts,
    together: EditTransactions,
    changes: readonly Change[],
    operations: readonly Operation[],
  ): Promise<EditAcrossFiles> {
    const edit = new EditAcrossFiles(label, texts, together, operations);
    const plans = await inSlices(changes, (change) =>
      planOf(edit.addPart(change), change.model, 'redo', change),
    );
    await edit.commit(label, plans, 'redo');
    return edit;
  }

  /** Whether it can go this way next. */
  holds(direction: Direction): boolean {
    return !this.isBroken && this.isDone === (direction === 'undo');
  }

  /** @throws if one of the files has changed since */
  move(direction: Direction): Promise<void> {
    return this.queue.enqueue(async () => {
      if (!this.holds(direction)) return;
      const plans = await inBatches(this.parts, (part) => this.plan(part, direction));
      const edit = this.label;
      const label = direction === 'undo' ? t('Undo {edit}', { edit }) : t('Redo {edit}', { edit });
      await this.commit(label, plans.flat(), direction).catch((error: unknown) => {
        // What it would move has gone, or its place has been taken.
        throw hasCode(error, 'ENOENT', 'EEXIST') ? new EditConflictError(messageOf(error)) : error;
      });
    });
  }

  /** Gives a file that was written, and has now been opened, its step of the edit. */
  joinHistoryOf(model: TextModel): void {
    const part = this.parts.find(({ undo: { path } }) => path !== undefined && path === model.path);
    const { text } = model.content;
    if (!part || !this.holds('undo') || model.history.next('undo')) return;
    if (fingerprintOf(text) === part.redo.result)
      model.history.record(part.redo.changes, part.undo.changes.apply(text), undefined, {
        link: part.link,
      });
  }

  private commit(
    label: string,
    plans: readonly PlannedEdit[],
    direction: Direction,
  ): Promise<void> {
    return this.together.commit(label, plans, this.operations, (wayBack) => {
      this.isDone = direction === 'redo';
      this.operations = wayBack;
    });
  }

  private addPart({ model: { input, path }, content, changes, newFolders }: Change): FilePart {
    const before = { input, path, newFolders };
    const part: FilePart = {
      redo: { ...before, ...wayTo(edited(content, editsOf(changes)), changes) },
      undo: {
        ...placeAfter(before, this.operations),
        ...wayTo(content, changes.invert(content.text)),
        ...(newFolders && { result: NO_TEXT }),
      },
      link: {
        holds: (direction) => this.holds(direction),
        move: (direction, mayGoAlone) => this.moveOrBreak(direction, mayGoAlone),
      },
    };
    this.parts.push(part);
    return part;
  }

  private async moveOrBreak(
    direction: Direction,
    mayGoAlone: (conflict: string) => Promise<void>,
  ): Promise<'moved' | 'alone'> {
    try {
      await this.move(direction);
      return 'moved';
    } catch (error) {
      if (!(error instanceof EditConflictError)) throw error;
      await mayGoAlone(error.message);
      this.isBroken = true;
      return 'alone';
    }
  }

  private async plan(part: FilePart, direction: Direction): Promise<PlannedEdit[]> {
    const { input, path, newFolders } = part[direction];
    const conflict = (describe: typeof unreadableFile): Error =>
      new EditConflictError(describe(direction, this.label, input.getName()));
    // An open text may have been moved or saved under another name.
    const linked = this.texts
      .all()
      .find(({ history }) => history.next(direction)?.link === part.link);
    if (linked)
      return [{ ...planOf(part, linked, direction), apply: () => linked.step(direction) }];
    const model = await this.texts.read(input).catch(() => undefined);
    if (!model) throw conflict(unreadableFile);
    const isMissing = newFolders && model.isAbsent && model.length === 0;
    const now = isMissing ? NO_TEXT : fingerprintOf(model.content.text);
    // It was closed without saving, or has been put back in some other way.
    if (now === part[direction].result) return [];
    if (path === undefined && !this.texts.isOpen(model)) return [];
    if (now !== part[oppositeOf(direction)].result) throw conflict(changedFile);
    return [planOf(part, model, direction)];
  }
}

const unreadableFile = (direction: Direction, edit: string, name: string): string =>
  direction === 'undo'
    ? t('{edit} cannot be undone in all its files, since {name} cannot be read.', { edit, name })
    : t('{edit} cannot be redone in all its files, since {name} cannot be read.', { edit, name });

const changedFile = (direction: Direction, edit: string, name: string): string =>
  direction === 'undo'
    ? t('{edit} cannot be undone in all its files, since {name} has changed since.', { edit, name })
    : t('{edit} cannot be redone in all its files, since {name} has changed since.', {
        edit,
        name,
      });

function placeAfter(place: Place, operations: readonly Operation[]): Place {
  const { input, path, newFolders } = place;
  if (operations.length === 0 || !(input instanceof FileEditorInput)) return place;
  const moved = (each: string): string => pathAfter(each, operations) ?? each;
  return {
    input: new FileEditorInput(moved(input.path)),
    path: path && moved(path),
    newFolders: newFolders?.map(moved),
  };
}

const wayTo = ({ text, ends }: TextContent, changes: ChangeSet) => ({
  changes,
  result: fingerprintOf(text),
  ends,
});

function planOf(
  part: FilePart,
  model: TextModel,
  direction: Direction,
  { content: { text, format }, version }: Pick<Change, 'content' | 'version'> = model,
): PlannedEdit {
  const { changes, ends, result, path, newFolders } = part[direction];
  // Not once it has been moved, or saved under another name.
  const isRemoved = result === NO_TEXT && model.path === path;
  const link = direction === 'redo' ? part.link : undefined;
  return {
    model,
    version,
    content: isRemoved ? undefined : { text: changes.apply(text), ends, format },
    folders: newFolders ?? [],
    apply: () => model.applyEdits(editsOf(changes), undefined, { join: false, link }),
  };
}
