import {
  Composite,
  Debouncer,
  element,
  Errors,
  Form,
  IDirtyHandler,
  IEditorInput,
  IMultiplexer,
  INameable,
  injectable,
  IWorkspace,
  Lifetime,
  t,
  type ITextDocument,
  type JsonPatchOperation,
} from 'mullion';
import { followTitle } from 'plugin:mullion.text';
import { JsonModel } from './json-model';
import { JsonSyntaxError } from './json/parse';
import { SchemaFiles } from './schema-files';

/** How long the form may lag behind a text that is being edited elsewhere. */
const REFRESH_MS = 100;
// Not translated: it is a selector.
const TYPED_FIELDS = 'textarea, input:not([type=checkbox], [type=radio])';

/** What the form page needs from the editor around it. */
export abstract class FormPageHost {
  abstract readonly editorId: string;
  abstract showSource(line: number, column: number): Promise<void>;
}

/**
 * Shows a shared document as a form. It sets no handlers for Undo and Redo: with one, a text field would undo its own
 * text, and without, the workbench steps through the document's history.
 */
@injectable()
export class FormPage {
  private readonly notice = element('div', 'm-empty');
  /** It turns off all the controls of a read-only file at once. */
  private readonly controls = element('fieldset', { role: 'none', style: 'display: contents' });
  private readonly formArea: Composite;
  private readonly refreshing: Debouncer;
  private document: ITextDocument | undefined;
  private model: JsonModel | undefined;
  private schema: object | undefined;
  private form: Form | undefined;
  /** The version of the text that the page shows. */
  private shownVersion: number | undefined;
  /** The text field whose `input` event is being dispatched. */
  private typedField: Element | undefined;
  private lastFocused: HTMLElement | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly input: IEditorInput,
    private readonly host: FormPageHost,
    private readonly workspace: IWorkspace,
    private readonly schemas: SchemaFiles,
    private readonly dirty: IDirtyHandler,
    private readonly nameable: INameable,
    private readonly multiplexer: IMultiplexer,
    lifetime: Lifetime,
  ) {
    const { element: page } = parent;
    page.classList.add('model-form');
    page.tabIndex = -1;
    this.formArea = new Composite(parent);
    page.append(this.controls);
    this.controls.append(this.formArea.element);
    this.notice.role = 'alert';
    this.refreshing = lifetime.add(new Debouncer(() => this.refresh(), REFRESH_MS));
    multiplexer.onActiveChanged(() => this.refresh());
    page.addEventListener('focusin', () => this.refreshing.flush());
    this.formArea.element.addEventListener('focusin', ({ target }) => {
      this.lastFocused = target as HTMLElement;
    });
    page.addEventListener('focusout', () => this.model?.endTyping());
    page.addEventListener('input', (event) => this.noteTyping(event), { capture: true });
    page.addEventListener('input', () => {
      this.typedField = undefined;
    });
    void this.load();
  }

  /** The focus returns to the control that had it last. */
  setFocus(): void {
    if (this.notice.isConnected) this.notice.querySelector('button')?.focus();
    else if (this.lastFocused?.isConnected) this.lastFocused.focus();
    else this.form?.focusField();
    if (!this.hasFocus()) this.parent.element.focus();
  }

  async doSave(): Promise<void> {
    await this.document?.save();
  }

  private hasFocus(): boolean {
    const { element: page } = this.parent;
    return page.contains(page.ownerDocument.activeElement);
  }

  private async load(): Promise<void> {
    const { dataset } = this.parent.element;
    dataset.defersKeys = '';
    try {
      // The page holds the document even if the schema fails, so that the editor shows unsaved text as dirty.
      if (!this.document) this.follow(await this.workspace.openDocument(this.input));
      this.schema = await this.schemas.read(this.host.editorId);
      this.refresh();
    } catch (error) {
      this.showNotice([Errors.messageOf(error)], t('Retry'), () => this.load());
    } finally {
      delete dataset.defersKeys;
    }
  }

  private follow(document: ITextDocument): void {
    this.document = document;
    this.model = new JsonModel(document);
    followTitle(document, this.nameable);
    const showDirty = (): void => this.dirty.setDirty(document.isDirty());
    const showState = (): void => {
      this.controls.disabled = document.isReadOnly();
      showDirty();
    };
    document.onDidChangeState(showState);
    document.onDidChangeText(({ origin }) => {
      showDirty();
      if (origin === this.model) return;
      if (this.hasFocus()) this.refresh();
      else this.refreshing.throttle();
    });
    showState();
  }

  private refresh(): void {
    const { document, model, schema } = this;
    if (!document || !model || !schema || this.parent.isDisposed()) return;
    if (!this.multiplexer.isActive() || this.shownVersion === document.getVersion()) return;
    this.shownVersion = document.getVersion();
    const hadFocus = this.hasFocus();
    try {
      this.showValue(schema, model.read());
    } catch (error) {
      this.showFailure(error);
    }
    // The control that had the focus may have gone with its value.
    const focused = this.parent.element.ownerDocument.activeElement;
    if (hadFocus && (focused === this.parent.element || !this.hasFocus())) this.setFocus();
  }

  private showValue(schema: object, value: unknown): void {
    this.notice.remove();
    this.formArea.element.hidden = false;
    // Without a value a new form would start with the schema's defaults, which are not in the text.
    this.form ??= new Form<unknown>(this.formArea, {
      schema,
      value: value ?? null,
      onChange: (_value, patch) => this.edit(patch),
    });
    this.form.setValue(value);
    // A file that has no value yet is not wrong.
    if (value !== undefined) this.form.showProblems();
  }

  private showFailure(error: unknown): void {
    const { line, column } = error instanceof JsonSyntaxError ? error : { line: 1, column: 1 };
    const lines = [t('The form cannot show this file.'), Errors.messageOf(error)];
    this.showNotice(lines, t('Show in Text'), () => this.host.showSource(line, column));
  }

  /** The notice takes the form's place, so nothing can be edited meanwhile. */
  private showNotice(lines: string[], label: string, action: () => Promise<void>): void {
    const hadFocus = this.hasFocus();
    const button = element('button', {}, label);
    button.addEventListener('click', () => void action());
    this.notice.replaceChildren(...lines.map((line) => element('p', {}, line)), button);
    this.parent.element.prepend(this.notice);
    this.formArea.element.hidden = true;
    if (hadFocus) button.focus();
  }

  private noteTyping({ target }: Event): void {
    const field = target as Element;
    this.typedField = field.matches(TYPED_FIELDS) ? field : undefined;
  }

  private edit(patch: readonly JsonPatchOperation[]): void {
    const { document, model, typedField } = this;
    if (!document || !model) return;
    // A patch fits only the value that the form was showing. A file picker, for one, may answer after the text has changed.
    if (this.shownVersion !== document.getVersion() || this.notice.isConnected)
      return this.refresh();
    try {
      model.apply(patch, typedField);
      this.shownVersion = document.getVersion();
    } catch (error) {
      this.shownVersion = undefined;
      this.refresh();
      throw error;
    }
  }
}
