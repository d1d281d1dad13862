import { Emitter } from '../../shared/base/listeners';
import { guarded } from '../../shared/base/unexpected-error';
import { withDefaults } from '../../shared/forms/initial-values';
import { copyJson, jsonEqual, pathOf, pointerOf } from '../../shared/forms/json-values';
import {
  planWizard,
  problemsToSolve,
  resultOf,
  type Step,
  type WizardPlan,
} from '../../shared/forms/wizard-steps';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import type { FormDialogOptions, FormPage } from '../contracts/form-dialogs';
import { asElement, listen } from '../platform/dom';
import { failure } from '../platform/status';
import type { IProgressMonitor } from '../widgets/progress';
import { DialogFrame } from './dialog-frame';
import { documentOf, FormView } from './form-view';
import { PartPage, type PartOpener } from './part-page';

type Page = FormPage<unknown>;

/** Asks for a value in a dialog or a wizard. Resolves with undefined if the user cancels. */
export async function askWithForm<T>(
  parent: Composite,
  options: FormDialogOptions<T>,
  openPart: PartOpener,
): Promise<T | undefined> {
  const wrong = options.pages?.find((page) => Array.isArray(page.fields) === Boolean(page.class));
  // Not translated: it is for the plugin's author.
  if (wrong) throw failure(`The page "${wrong.title}" needs either "fields" or a "class".`);
  const value = withDefaults(documentOf(options.schema), copyJson(options.value));
  if (options.signal?.aborted) return undefined;
  const frame = new DialogFrame(parent, String(options.title));
  frame.setHelp(options.help);
  const aborting = options.signal && listen(options.signal, 'abort', () => frame.shell.dispose());
  try {
    const general = { ...options, value } as FormDialogOptions<unknown>;
    return (await new FormDialog(frame, general, openPart).open()) as T | undefined;
  } finally {
    aborting?.dispose();
    frame.shell.dispose();
  }
}

/** All pages share one form, which shows some of its fields at a time, and so Back finds them as they were left. */
class FormDialog {
  private readonly form: FormView;
  private readonly pages: readonly Page[];
  private readonly parts = new Map<Page, PartPage>();
  private readonly changed = new Emitter();
  private readonly back: HTMLButtonElement | undefined;
  private readonly next: HTMLButtonElement | undefined;
  private readonly accept: HTMLButtonElement;
  private page: Page | undefined;
  private result: unknown;

  constructor(
    private readonly frame: DialogFrame,
    private readonly options: FormDialogOptions<unknown>,
    private readonly openPart: PartOpener,
  ) {
    this.pages = options.pages ?? [];
    const isWizard = this.pages.length > 0;
    if (isWizard) {
      frame.setSize('wizard');
      this.back = frame.addButton(t('Back', {}, 'in a wizard'), () => this.turnBy(-1));
      this.next = frame.addButton(t('Next', {}, 'in a wizard'), () =>
        this.run((monitor) => this.goOn(monitor)),
      );
    }
    const label = options.acceptLabel ?? (isWizard ? t('Finish') : t('OK'));
    this.accept = frame.addButton(label, () => this.run((monitor) => this.finish(monitor)));
    const formOptions = { ...options, onChange: () => this.valueChanged() };
    this.form = new FormView(new Composite(frame.area), formOptions, true);
  }

  async open(): Promise<unknown> {
    const closed = this.frame.shell.open();
    const [first] = this.plan().steps;
    if (first) this.show(first);
    else {
      this.frame.setHeading(undefined, this.options.description);
      this.frame.setDefault(this.accept);
      this.form.focusField('');
    }
    await closed;
    return this.result;
  }

  private plan(): WizardPlan<Page> {
    const { document, value } = this.form.model;
    const applies = (page: Page): boolean =>
      !page.when || Boolean(guarded(() => page.when?.(this.form.getValue())));
    return planWizard(document, this.pages, value, applies);
  }

  private valueChanged(): void {
    this.frame.showFailure();
    const step = this.plan().steps.find(({ page }) => page === this.page);
    // An answer may bring further fields to its own page.
    if (step?.page.fields && !jsonEqual(step.keys, this.form.pageKeys)) this.form.showPage(step);
    this.updateButtons();
    this.changed.fire();
  }

  private show(step: Step<Page>): void {
    const { page } = step;
    this.page = page;
    this.frame.showFailure();
    if (page.class && !this.parts.has(page)) {
      const part = new PartPage(this.frame.area, page.class, this.openPart, {
        get: () => this.form.getValue(),
        set: (value) => {
          this.form.setValue(value);
          this.valueChanged();
        },
        changed: this.changed,
        onProblemChanged: () => queueMicrotask(() => this.problemChanged()),
      });
      this.parts.set(page, part);
    }
    for (const [each, { composite }] of this.parts) composite.element.hidden = each !== page;
    this.form.composite.element.hidden = !page.fields;
    this.form.showPage(step);
    this.updateButtons();
    this.frame.area.element.scrollTop = 0;
    // A page with nothing to enter leaves the focus on the button that goes on.
    (this.next?.disabled ? this.accept : this.next)?.focus();
    if (page.fields) this.form.focusField('');
    else this.parts.get(page)?.focus();
  }

  private problemChanged(): void {
    this.frame.showFailure();
    this.updateButtons();
  }

  private updateButtons(): void {
    const { back, next, accept, page } = this;
    if (!back || !next || !page) return;
    const { steps, skippedKeys } = this.plan();
    const before = steps.filter((step) => this.distanceTo(step) < 0).length;
    const after = steps.filter((step) => this.distanceTo(step) > 0).length;
    const isComplete =
      problemsToSolve(this.form.problems, skippedKeys).length === 0 &&
      !steps.some((step) => this.isUnfinishedPart(step));
    back.disabled = before === 0;
    next.disabled = after === 0;
    accept.disabled = after > 0 && !isComplete;
    this.frame.setDefault(after > 0 ? next : accept);
    const step = t('Step {step} of {count}', { step: before + 1, count: before + after + 1 });
    this.frame.setHeading(page.title, page.description ?? this.options.description, step);
  }

  /** Negative for a step before the page that shows. That page itself may have ceased to apply. */
  private distanceTo({ page }: Step<Page>): number {
    return this.pages.indexOf(page) - this.pages.findIndex((each) => each === this.page);
  }

  private isUnfinishedPart({ page }: Step<Page>): boolean {
    const part = this.parts.get(page);
    return page.class !== undefined && (!part || part.problem !== undefined);
  }

  private turnBy(direction: 1 | -1): void {
    const ahead = this.plan().steps.filter((step) => this.distanceTo(step) * direction > 0);
    const step = direction > 0 ? ahead[0] : ahead.at(-1);
    if (step) this.show(step);
  }

  private run(task: (monitor: IProgressMonitor) => Promise<void>): void {
    void this.frame.run(task);
  }

  /** A field that shows its default takes it, and then the slow checks run. Returns false if the user has cancelled that. */
  private async prepare({ signal }: IProgressMonitor): Promise<boolean> {
    const { document, value } = this.form.model;
    this.form.setValue(withDefaults(document, value));
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
    await Promise.race([this.form.settle(), aborted]);
    return !signal.aborted;
  }

  /** Shows what is wrong with the page that shows, and returns whether all is well. */
  private checkPage(): boolean {
    if (!this.page?.class) return this.form.demand(this.form.pageKeys?.map(pointerTo) ?? ['']);
    const problem = this.parts.get(this.page)?.problem;
    this.frame.showFailure(problem);
    return problem === undefined;
  }

  private async goOn(monitor: IProgressMonitor): Promise<void> {
    if ((await this.prepare(monitor)) && this.checkPage()) this.turnBy(1);
  }

  private async finish(monitor: IProgressMonitor): Promise<void> {
    if (!(await this.prepare(monitor)) || !this.checkPage() || !this.checkOtherPages()) return;
    const { document, value } = this.form.model;
    const result = resultOf(document, value, this.plan().skippedKeys);
    if (this.options.finish)
      await this.whileLocked(() => this.options.finish?.(copyJson(result), monitor));
    if (this.frame.shell.isDisposed()) return;
    this.result = copyJson(result);
    this.frame.shell.dispose();
  }

  /** Turns to the first page that has a problem, if there is one. */
  private checkOtherPages(): boolean {
    const { steps, skippedKeys } = this.plan();
    const problems = problemsToSolve(this.form.problems, skippedKeys);
    const keys = problems.map(({ path }) => pathOf(path)[0]);
    const step = steps.find(
      (each) => this.isUnfinishedPart(each) || each.keys.some((key) => keys.includes(key)),
    );
    if (step) {
      this.show(step);
      this.checkPage();
    } else if (problems[0]) {
      // No field shows it, as when a part has left a key out.
      const { path, message } = problems[0];
      this.frame.showFailure([...pathOf(path), message].join(': '));
    }
    return !step && problems.length === 0;
  }

  /** What the user changed during the work would not be part of it. */
  private async whileLocked(work: () => unknown): Promise<void> {
    const { area, cancel } = this.frame;
    const focused = asElement(area.element.ownerDocument.activeElement);
    if (area.element.contains(focused ?? null)) cancel.focus();
    area.element.inert = true;
    try {
      await work();
    } finally {
      area.element.inert = false;
      focused?.focus();
    }
  }
}

const pointerTo = (key: string): string => pointerOf([key]);
