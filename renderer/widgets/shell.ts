import { tabbable } from 'tabbable';
import { t } from '../../shared/l10n/translate';
import { Geometry, type Rectangle } from '../../shared/layout/geometry';
import { guarded } from '../../shared/base/unexpected-error';
import { ancestry, Composite, isRootParent, rootScopeOf } from '../components/composite';
import { element, uniqueId, windowOf } from '../platform/dom';
import { failure } from '../platform/status';
import { unansweredQuestion, unattendedOf } from '../platform/unattended';
import { glyphButton } from './glyph';
import { trackPointer } from './pointer-tracking';

/** Closes a dialog for the user, since it may hold unsaved parts. */
export abstract class ShellGuard {
  abstract closeShell(shell: Shell): Promise<void>;
}

/**
 * A modal, resizable dialog, which can hold elements and parts as any {@link Composite} does. Each
 * window also has a shell of its own, which is the root of everything that it shows.
 * @example
 * ```ts
 * const shell = new Shell(page.getWorkbenchWindow().getShell());
 * shell.setText('Clock');
 * await page.getPartFactory().createView('acme.clock.view', shell);
 * await shell.open();
 * ```
 */
export class Shell extends Composite {
  readonly #title = element('h2', { id: uniqueId() });
  readonly #frame: HTMLDialogElement | undefined;
  readonly #closed = new Promise<void>((resolve) => this.onDispose(resolve));

  /** Creates a dialog over a window or another dialog. It stays hidden until `open` is called. */
  constructor(parent: Shell) {
    super(parent);
    if (isRootParent(parent)) return;
    const close = (): void => void guarded(() => this.close());
    const header = element('header', {}, this.#title, glyphButton('close', t('Close'), close));
    const frame = element(
      'dialog',
      { class: 'm-dialog', role: 'dialog', 'aria-labelledby': this.#title.id },
      header,
      this.element,
    );
    this.#frame = frame;
    parent.element.append(frame);
    // On the key, since a second `cancel` event in a row cannot be prevented.
    frame.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      close();
    });
    frame.addEventListener('cancel', (event) => {
      // That of a file input bubbles.
      if (event.target !== frame) return;
      event.preventDefault();
      close();
    });
    header.addEventListener('pointerdown', (event) => this.#startMoving(event, frame));
    this.onDispose(() => {
      frame.close();
      frame.remove();
    });
  }

  /** Sets the title of the dialog or the window. */
  setText(title: string): void {
    if (this.#frame) this.#title.textContent = title;
    else this.element.ownerDocument.title = title;
  }

  /** Positions a dialog, in its window's coordinates. It has no effect on a window's own shell. */
  override setBounds({ x, y, width, height }: Rectangle): void {
    if (!this.#frame) return;
    Object.assign(this.#frame.style, {
      margin: '0',
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  /**
   * Shows the dialog, and resolves when it has closed. The focus goes to the element with the
   * attribute `autofocus`, or else to the first control.
   *
   * When a command runs without a window, the dialog is disposed at once, and the promise rejects with
   * the code `NO_USER`.
   */
  open(): Promise<void> {
    if (this.#frame && !this.#frame.open && !this.isDisposed()) {
      if (unattendedOf(this.element.ownerDocument)) return this.#refuse();
      this.#frame.showModal();
      (
        this.element.querySelector<HTMLElement>('[autofocus]') ?? tabbable(this.element)[0]
      )?.focus();
    }
    return this.#closed;
  }

  /**
   * Closes the dialog as the user would, asking first about unsaved parts in it. It resolves to
   * false if the dialog stays open. To close it without asking, call `dispose`.
   *
   * It rejects for a window's own shell: use {@link IWorkbenchWindow.close} for that.
   */
  async close(): Promise<boolean> {
    // Not translated: it is for the plugin's author.
    if (!this.#frame) throw failure('A window is closed through IWorkbenchWindow.close().');
    if (!this.isDisposed()) await rootScopeOf(this).get(ShellGuard).closeShell(this);
    return this.isDisposed();
  }

  async #refuse(): Promise<never> {
    // The caller may go on filling the dialog until it waits for this promise.
    await Promise.resolve();
    const all = this.element.querySelectorAll('h3, p, label, legend');
    const parts = [...all].filter((each) => !each.closest('[hidden]'));
    const texts = [this.#title, ...(parts.length > 0 ? parts : [this.element])];
    const question = texts.flatMap(({ textContent }) => textContent?.trim() || []).join('\n');
    this.dispose();
    throw unansweredQuestion(question);
  }

  #startMoving(event: PointerEvent, frame: HTMLElement): void {
    if ((event.target as Element).closest('button')) return;
    const { x, y, width, height } = frame.getBoundingClientRect();
    const { innerWidth, innerHeight } = windowOf(frame);
    trackPointer(event, {
      move: (_event, delta) => {
        const bounds = { x: x + delta.x, y: y + delta.y, width, height };
        Geometry.moveInside(bounds, { x: 0, y: 0, width: innerWidth, height: innerHeight });
        Object.assign(frame.style, { margin: '0', left: `${bounds.x}px`, top: `${bounds.y}px` });
      },
    });
  }
}

/** The dialog or window that holds the composite. */
export function shellOf(composite: Composite): Shell {
  const shell = ancestry(composite).find((each) => each instanceof Shell);
  // Not translated: it is for the plugin's author.
  if (!shell) throw failure('The Composite is disposed, and in no window.');
  return shell;
}
