import type { ChangeSet } from '@codemirror/state';
import { inBatches } from '../../shared/base/batches';
import { TaskQueue } from '../../shared/base/task-queue';
import type { EditTransactions, PlannedEdit } from './edit-transactions';
import type { LineEnds } from './line-ends';
import type { OpenTexts } from './open-texts';
import { edited, fingerprintOf, type TextContent } from './text-content';
import { oppositeOf, editsOf, type Direction, type Link } from './text-history';
import type { TextInput, TextModel } from './text-model';

/** One way through the edit, in one file. */
interface FileTransition {
  changes: ChangeSet;
  /** The fingerprint of the text that it leads to, and that text's line ends. */
  result: string;
  ends: LineEnds;
}

interface FilePart extends Record<Direction, FileTransition> {
  input: TextInput;
  path: string | undefined;
  link: Link;
  /** For a file that the edit makes: the folders that it makes too, the innermost first. */
  newFolders: readonly string[] | undefined;
}

/** What an edit does to one text. */
export interface Change extends Pick<FilePart, 'newFolders'> {
  model: TextModel;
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
  private readonly parts: FilePart[];
  private readonly queue = new TaskQueue();

  private constructor(
    readonly label: string,
    private readonly texts: OpenTexts,
    private readonly together: EditTransactions,
    changes: readonly Change[],
  ) {
    this.parts = changes.map(
      ({ model: { input, path, content }, changes: forward, newFolders }) => ({
        input,
        path,
        newFolders,
        redo: wayTo(edited(content, editsOf(forward)), forward),
        undo: {
          ...wayTo(content, forward.invert(content.text)),
          ...(newFolders && { result: NO_TEXT }),
        },
        link: {
          holds: (direction) => this.holds(direction),
          move: (direction, mayGoAlone) => this.moveOrBreak(direction, mayGoAlone),
        },
      }),
    );
  }

  static async apply(
    label: string,
    texts: OpenTexts,
    together: EditTransactions,
    changes: readonly Change[],
  ): Promise<EditAcrossFiles> {
    const edit = new EditAcrossFiles(label, texts, together, changes);
    await together.commit(
      label,
      edit.parts.flatMap((part, index) =>
        changes[index] ? planOf(part, changes[index].model, 'redo') : [],
      ),
      () => (edit.isDone = true),
    );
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
      const verb = direction === 'undo' ? 'Undo' : 'Redo';
      await this.together.commit(
        `${verb} ${this.label}`,
        plans.flat(),
        () => (this.isDone = direction === 'redo'),
      );
    });
  }

  /** Gives a file that was written, and has now been opened, its step of the edit. */
  joinHistoryOf(model: TextModel): void {
    const part = this.parts.find(({ path }) => path !== undefined && path === model.path);
    const { text } = model.content;
    if (!part || !this.holds('undo') || model.history.next('undo')) return;
    if (fingerprintOf(text) === part.redo.result)
      model.history.record(part.redo.changes, part.undo.changes.apply(text), undefined, {
        link: part.link,
      });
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
    const conflict = (what: string): Error =>
      new EditConflictError(
        `${this.label} cannot be ${direction}ne in all its files, since ${part.input.getName()} ${what}.`,
      );
    // An open text may have been moved or saved under another name.
    const linked = this.texts
      .all()
      .find(({ history }) => history.next(direction)?.link === part.link);
    if (linked)
      return [{ ...planOf(part, linked, direction), apply: () => linked.step(direction) }];
    const model = await this.texts.read(part.input).catch(() => undefined);
    if (!model) throw conflict('cannot be read');
    const isMissing = part.newFolders && model.isAbsent && model.length === 0;
    const now = isMissing ? NO_TEXT : fingerprintOf(model.content.text);
    // It was closed without saving, or has been put back in some other way.
    if (now === part[direction].result) return [];
    if (part.path === undefined && !this.texts.isOpen(model)) return [];
    if (now !== part[oppositeOf(direction)].result) throw conflict('has changed since');
    return [planOf(part, model, direction)];
  }
}

const wayTo = ({ text, ends }: TextContent, changes: ChangeSet): FileTransition => ({
  changes,
  result: fingerprintOf(text),
  ends,
});

function planOf(part: FilePart, model: TextModel, direction: Direction): PlannedEdit {
  const { changes, ends } = part[direction];
  const { text, format } = model.content;
  // Not once it has been moved, or saved under another name.
  const isRemoved = part[direction].result === NO_TEXT && model.path === part.path;
  const link = direction === 'redo' ? part.link : undefined;
  return {
    model,
    version: model.version,
    content: isRemoved ? undefined : { text: changes.apply(text), ends, format },
    folders: part.newFolders ?? [],
    apply: () => model.applyEdits(editsOf(changes), undefined, { join: false, link }),
  };
}
