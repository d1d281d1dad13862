// Text with a helper beside it, and the controls that plugins bring for their formats.
import { guarded } from '../../../shared/base/unexpected-error';
import { copyJson, jsonEqual } from '../../../shared/forms/json-values';
import { t } from '../../../shared/l10n/translate';
import { Composite, rootScopeOf } from '../../components/composite';
import { HostWindows } from '../../native-windows/host-windows';
import { element, setAttributes } from '../../platform/dom';
import { MainProcess } from '../../platform/main-process';
import { canvasOf, pixelsOf } from '../../resources/pixels';
import { runForUser } from '../../widgets/notifications';
import { FileDialogs } from '../../workspace/file-dialogs';
import type { FormControl, FormControlSite } from '../../contracts/forms';
import type { Control, ControlHost, FieldState } from './control';
import { TextControl } from './typed-controls';

/** A path that can be typed, or picked in the system's dialog. */
export class PathControl extends TextControl {
  private readonly browse: HTMLButtonElement;

  constructor(
    host: ControlHost,
    private readonly format: string,
  ) {
    super(host, 'text');
    this.browse = element(
      'button',
      { type: 'button', 'aria-describedby': host.labelId },
      t('Browse…'),
    );
    this.browse.addEventListener('click', () => {
      void runForUser(this.browse.ownerDocument, () => this.pick());
    });
    this.element = element('div', 'm-form-line', this.input, this.browse);
  }

  override update(state: FieldState): void {
    super.update(state);
    this.browse.disabled = state.isReadOnly;
  }

  private async pick(): Promise<void> {
    const { composite } = this.host.form;
    const root = rootScopeOf(composite);
    const dialogs = new FileDialogs(composite, root.get(MainProcess), root.get(HostWindows));
    const { label } = this.host.state;
    const start = this.input.value || undefined;
    let path: string | undefined;
    if (this.format === 'folder') path = await dialogs.openFolder(label, start);
    else if (this.format === 'save-file') path = await dialogs.saveFile(label, start);
    else [path] = await dialogs.openFiles(label, start);
    if (path !== undefined && this.element.isConnected) this.enter(path);
  }
}

/** A colour that can be typed in any CSS notation, or picked. */
export class ColorControl extends TextControl {
  private readonly swatch: HTMLInputElement;

  constructor(host: ControlHost) {
    super(host, 'text');
    const title = t('Pick', {}, 'a colour');
    const names = { 'aria-label': title, title, 'aria-describedby': host.labelId };
    this.swatch = element('input', { type: 'color', ...names });
    this.swatch.addEventListener('change', () => this.enter(this.swatch.value));
    this.element = element('div', 'm-form-line', this.swatch, this.input);
  }

  override update(state: FieldState): void {
    super.update(state);
    const text = this.input.value || this.input.placeholder;
    const isColor = CSS.supports('color', text);
    const isWrong = !isColor && this.input.value !== '';
    this.host.draftProblem = isWrong ? t('Must be a colour, such as #2563d9.') : undefined;
    this.swatch.disabled = state.isReadOnly;
    this.swatch.toggleAttribute('data-empty', !isColor);
    if (isColor) this.swatch.value = hexOf(text);
  }
}

/** The picker takes only `#rrggbb`. A canvas converts any CSS colour. */
function hexOf(color: string): string {
  if (/^#[\da-f]{6}$/i.test(color)) return color;
  const canvas = canvasOf(1, 1);
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const channels = [...pixelsOf(canvas).data.slice(0, 3)];
  return `#${channels.map((each) => each.toString(16).padStart(2, '0')).join('')}`;
}

/** Holds a plugin's own control. */
export class CustomControl implements Control {
  readonly element: HTMLElement;
  private readonly parent: Composite;
  private readonly control: FormControl;
  private shown: { value: unknown } | undefined;

  /** @throws whatever `create` throws, and then leaves nothing behind */
  constructor(host: ControlHost, create: (site: FormControlSite) => FormControl) {
    this.parent = new Composite(host.form.composite);
    this.element = this.parent.element;
    this.element.classList.add('m-form-custom');
    const entries = host.state.shape.rules.toReversed().flatMap((each) => Object.entries(each));
    const setValue = (value: unknown): void => {
      if (this.parent.isDisposed()) return;
      this.shown = { value: copyJson(value) };
      host.set(this.shown.value);
    };
    try {
      const schema = copyJson(Object.fromEntries(entries.filter(([, each]) => each !== undefined)));
      this.control = create({ parent: this.parent, schema, labelId: host.labelId, setValue });
    } catch (error) {
      this.parent.dispose();
      throw error;
    }
  }

  update({ value, isReadOnly }: FieldState): void {
    setAttributes(this.element, { inert: isReadOnly ? '' : undefined });
    if (this.shown && jsonEqual(this.shown.value, value)) return;
    this.shown = { value };
    guarded(() => this.control.setValue(copyJson(value)));
  }

  dispose(): void {
    this.parent.dispose();
  }
}
