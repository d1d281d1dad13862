// What Undo, Redo, Save As and Revert do in a part that has no handler of its own for them.
import { ancestry, compositeAt, type Composite } from '../components/composite';
import { IEditorInput } from '../contracts/editor-input';
import type { HostWindows } from '../native-windows/host-windows';
import type { PartReference } from '../pages/part-reference';
import type { OperationHistories } from '../parts/operation-histories';
import type { OperationHistory } from '../parts/operation-history';
import { recordOf } from '../parts/site';
import { EmptyEditorInput } from '../parts/title-state';
import { hasOpenDialog, asElement, isEditable, listen } from '../platform/dom';
import type { OpenTexts } from '../workspace/open-texts';
import type { Direction } from '../workspace/text-history';
import type { CommandContext } from './command';

type EditHandler = () => unknown;
type History = Pick<OperationHistory, 'timeOfNext' | 'step'>;

const timeOf = (history: History, direction: Direction): number =>
  history.timeOfNext(direction) ?? 0;

export class DefaultHandlers {
  /** When each field was last typed in. */
  private readonly typed = new WeakMap<EventTarget, number>();

  /** @param now orders the steps of all histories */
  constructor(
    private readonly texts: OpenTexts,
    private readonly histories: OperationHistories,
    windows: HostWindows,
    now: () => number,
  ) {
    const note = ({ target, inputType }: InputEvent): void => {
      // Enter in a one-line field announces a line break, though it changes no text.
      const isEnter = inputType === 'insertLineBreak' && asElement(target)?.localName === 'input';
      if (target && !isEnter) this.typed.set(target, now());
    };
    windows.opened.add(({ owned, view }) =>
      owned.add(listen(view, 'beforeinput', note, { capture: true })),
    );
  }

  find(context: CommandContext, id: string): EditHandler | undefined {
    if (id === 'undo' || id === 'redo') return this.stepping(context, id);
    return this.filing(partsInHand(context), id);
  }

  /** For an editor that need not have the focus. */
  findIn(editor: PartReference | undefined, id: string): EditHandler | undefined {
    return this.filing(editor?.live ? [editor.live.site.getControl()] : [], id);
  }

  /** Only for the text that is the part's own input. */
  private filing(parts: readonly Composite[], id: string): EditHandler | undefined {
    if (id !== 'saveAs' && id !== 'revert') return undefined;
    for (const control of parts) {
      const input = recordOf(control)?.site.getAdapter(IEditorInput);
      const held = this.texts.documentsIn(control);
      const isEditor = input !== undefined && !(input instanceof EmptyEditorInput);
      // After Save As, the text has another input than the part was made with.
      const own =
        held.find(({ model }) => input?.equals(model.input)) ??
        (held.length === 1 ? held[0] : undefined);
      if (isEditor && own) return () => own.document[id]();
    }
    return undefined;
  }

  private stepping(context: CommandContext, direction: Direction): EditHandler | undefined {
    const { document } = context.host.view;
    const focused = asElement(document.activeElement);
    const own = partsInHand(context)
      .map((control) => this.historiesIn(control))
      .find((each) => each.length > 0);
    if (focused && isEditable(focused)) {
      // A field undoes its own text, until what was typed there has become a step of the part's.
      const times = (own ?? []).flatMap((each) => [timeOf(each, 'undo'), timeOf(each, 'redo')]);
      if ((this.typed.get(focused) ?? 0) >= Math.max(0, ...times)) return undefined;
    }
    const isInDialog = hasOpenDialog(document);
    const all = own ?? (isInDialog ? [] : this.histories.behind(context.page?.facade));
    const [latest] = all.toSorted((a, b) => timeOf(b, direction) - timeOf(a, direction));
    return latest && (() => latest.step(direction));
  }

  /** A part that adds operations answers for its texts too, since those operations may well edit them. */
  private historiesIn(control: Composite): History[] {
    const operations = this.histories.in(control);
    if (operations.some(({ isInUse }) => isInUse)) return operations;
    const texts = this.texts.documentsIn(control).map(({ model, document }): History => ({
      timeOfNext: (direction) => model.history.next(direction)?.at,
      step: (direction) => document[direction](),
    }));
    return [...operations, ...texts];
  }
}

/** The parts around the focus, innermost first, and then the active part. */
function partsInHand({ host, part }: CommandContext): Composite[] {
  const { document } = host.view;
  const around = ancestry(compositeAt(document.activeElement)).filter(recordOf);
  const active = hasOpenDialog(document) ? undefined : part?.live?.site.getControl();
  return active ? [...around, active] : around;
}
