import { DisposableStore } from '../../shared/base/disposable';
import { Debouncer } from '../../shared/base/debouncer';
import { guarded } from '../../shared/base/unexpected-error';
import { FormModel, type Patch } from '../../shared/forms/form-model';
import { withDefaults } from '../../shared/forms/initial-values';
import {
  copyJson,
  isJsonObject,
  isWithin,
  pathOf,
  pointerOf,
  type ValuePath,
} from '../../shared/forms/json-values';
import type { FormProblem } from '../../shared/forms/problems';
import { SchemaDocument } from '../../shared/forms/schema-document';
import type { Composite } from '../components/composite';
import { element } from '../platform/dom';
import { failure } from '../platform/status';
import { ChoiceLoader } from './choice-loader';
import type { FieldLayout, FormContext, IField } from './controls/control';
import { Field } from './field';
import type { FormOptions } from '../contracts/forms';
import { PendingEdits } from './pending-edits';
import { ProblemDisplay } from './problem-display';
import { AutomaticCheck, CheckButton } from './slow-checks';

/** In a form with more fields, those out of sight are not laid out, and its height is then an estimate. */
const MOST_LAID_OUT = 60;

export function documentOf(schema: unknown): SchemaDocument {
  // Not translated: it is for the plugin's author.
  if (!isJsonObject(schema)) throw failure('A form needs a "schema": a JSON Schema as an object.');
  return new SchemaDocument(schema);
}

/** One page of a wizard. */
export interface FormPageView {
  keys: readonly string[];
  /** The checks that name no field show on the last page. */
  isLast: boolean;
}

/** Draws a form's model into a composite, and keeps the two in step. `Form` and the dialogs stand on it. */
export class FormView implements FormContext {
  readonly model: FormModel;
  generation = 0;
  revealing: string | undefined;
  isTyping = false;
  private page: FormPageView | undefined;
  private readonly fields = new Set<Field>();
  private readonly display = new ProblemDisplay(this.fields);
  private readonly root: IField;
  private readonly edits: PendingEdits;
  private readonly loaders: ChoiceLoader[];
  private readonly automatic: AutomaticCheck[];
  private readonly buttons: CheckButton[];
  private readonly footer = element('div', 'm-form-stack');
  private readonly redrawing = new Debouncer(() => this.redraw(), 0);
  /** All but those of the slow checks. */
  private quickProblems: FormProblem[] = [];
  private isDrawing = false;

  /** @param isDialog a dialog has a title of its own, so that of the schema as a whole does not show */
  constructor(
    readonly composite: Composite,
    private readonly options: FormOptions<unknown>,
    readonly isDialog = false,
  ) {
    const document = documentOf(options.schema);
    const { value = withDefaults(document, undefined), choices = [], checks = [] } = options;
    this.model = new FormModel(document, copyJson(value));
    this.edits = new PendingEdits(this.model, (patch) =>
      guarded(() => options.onChange?.(this.getValue(), copyJson(patch))),
    );
    this.loaders = choices.map((each) => new ChoiceLoader(each, () => this.redraw()));
    this.automatic = checks
      .filter(({ label }) => label === undefined)
      .map((each) => new AutomaticCheck(each, () => this.display.show(this.shownProblems())));
    this.buttons = checks
      .filter(({ label }) => label !== undefined)
      .map((each) => new CheckButton(each, (pointers) => this.demand(pointers)));
    this.root = this.createField('row');
    this.footer.append(...this.checksAt(''));
    composite.element.classList.add('m-schema-form');
    composite.element.append(this.root.element, this.footer, this.display.announcer);
    if (options.updateOn === 'commit') this.edits.commitOnLeaving(composite, () => this.redraw());

    const owned = new DisposableStore();
    for (const each of [
      this.root,
      this.redrawing,
      ...this.loaders,
      ...this.automatic,
      ...this.buttons,
    ])
      owned.add(each);
    composite.onDispose(() => {
      this.edits.commit();
      owned.dispose();
    });
  }

  get controls(): FormOptions<unknown>['controls'] {
    return this.options.controls;
  }

  get pageKeys(): readonly string[] | undefined {
    return this.page?.keys;
  }

  get problems(): FormProblem[] {
    return [...this.quickProblems, ...this.automatic.flatMap(({ problem }) => problem ?? [])];
  }

  getValue(): unknown {
    return copyJson(this.model.value);
  }

  setValue(value: unknown): void {
    this.edits.rebaseOn(copyJson(value));
    this.redraw();
  }

  showPage(page: FormPageView): void {
    this.page = page;
    this.footer.hidden = !page.isLast;
    this.redraw();
  }

  showProblems(): void {
    this.display.demand('');
    this.display.show(this.shownProblems());
  }

  /** Shows every problem at or inside these places, and moves the focus to the first. Returns whether there are none. */
  demand(pointers: readonly string[]): boolean {
    for (const pointer of pointers) this.display.demand(pointer);
    const problems = this.shownProblems();
    this.display.show(problems);
    const found = problems.filter(({ path }) => pointers.some((each) => isWithin(path, each)));
    const first = this.firstOnScreen(found);
    if (first) this.focusField(first.path);
    return !first;
  }

  /** Resolves when the slow checks and the lists of choices are up to date with the value. */
  async settle(): Promise<void> {
    const slow = [...this.loaders, ...this.automatic];
    let value: unknown;
    do {
      ({ value } = this.model);
      for (const each of slow) each.flush();
      await Promise.all(slow.map(({ settled }) => settled));
    } while (value !== this.model.value && !this.composite.isDisposed());
  }

  focusField(path: string): void {
    const pointer = pointerOf(pathOf(path));
    this.revealing = pointer;
    this.redraw();
    this.revealing = undefined;
    this.display.fieldAt(pointer)?.focus();
  }

  createField(layout: FieldLayout): IField {
    return new Field(this, layout, this.fields);
  }

  edited(patch: Patch, pointer: string, isTyping = false): void {
    this.display.markEdited(pointer);
    this.isTyping = isTyping;
    this.draw();
    this.isTyping = false;
    this.edits.add(patch);
    if (!isTyping || this.options.updateOn !== 'commit') this.edits.commit();
  }

  redraw(): void {
    this.generation++;
    this.draw();
  }

  redrawSoon(): void {
    this.redrawing.debounce();
  }

  choicesFor(path: ValuePath): ChoiceLoader | undefined {
    return this.loaders.find((loader) => loader.serves(path));
  }

  checksAt(pointer: string): HTMLElement[] {
    return this.buttons.flatMap((button) => (button.pointer === pointer ? button.element : []));
  }

  isMixed(pointer: string): boolean {
    return guarded(() => this.options.isMixed?.(pointer)) === true;
  }

  private draw(): void {
    if (this.composite.isDisposed()) return;
    // A plugin's control may set its value while it is being drawn.
    if (this.isDrawing) return this.redrawSoon();
    const { value, document } = this.model;
    for (const loader of this.loaders) if (loader.follow(value)) this.generation++;
    for (const button of this.buttons) button.follow(value);
    this.isDrawing = true;
    try {
      this.root.update({
        path: [],
        schemas: [document.root],
        value,
        name: '',
        label: this.isDialog ? '' : undefined,
        isRequired: false,
        isReadOnly: false,
        emptyPath: undefined,
        around: [],
      });
    } finally {
      this.isDrawing = false;
    }
    this.composite.element.toggleAttribute('data-long', this.fields.size > MOST_LAID_OUT);
    this.quickProblems = this.findProblems();
    for (const check of this.automatic) check.follow(this.model.value, this.quickProblems);
    this.display.show(this.shownProblems());
  }

  /** A place has at most one problem. That of text which the value does not hold yet comes first. */
  private findProblems(): FormProblem[] {
    const drafts = [...this.fields].flatMap(({ draftProblem: message, state }) =>
      message === undefined ? [] : { path: state.pointer, message },
    );
    const own = this.options.validate && guarded(() => this.options.validate?.(this.getValue()));
    const ofCode = (own ?? []).map(({ path, message }) => ({
      path: pointerOf(pathOf(path)),
      message: String(message),
    }));
    const byPath = new Map<string, FormProblem>();
    for (const problem of [...drafts, ...this.model.problems, ...ofCode])
      if (!byPath.has(problem.path)) byPath.set(problem.path, problem);
    return [...byPath.values()];
  }

  /** A wizard's page shows only the problems of its own fields, and its last page also those of the value as a whole. */
  private shownProblems(): FormProblem[] {
    const { page } = this;
    return this.problems.filter(({ path }) => {
      const [key] = pathOf(path);
      return !page || (key === undefined ? page.isLast : page.keys.includes(key));
    });
  }

  private firstOnScreen(problems: readonly FormProblem[]): FormProblem | undefined {
    const isBefore = (a: FormProblem, b: FormProblem): boolean => {
      const [one, other] = [a, b].map(({ path }) => this.display.fieldAt(path)?.element);
      const position = one && other ? one.compareDocumentPosition(other) : 0;
      return (position & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
    };
    return problems.reduce<FormProblem | undefined>(
      (first, each) => (first && !isBefore(each, first) ? first : each),
      undefined,
    );
  }
}
