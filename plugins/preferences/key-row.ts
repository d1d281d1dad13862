import {
  Composite,
  element,
  Locale,
  t,
  type IKeyBinding,
  type IKeyBindings,
  type IPreferenceStore,
} from 'mullion';
import { RowStatus, type Row } from './row-status';

const SECOND_STROKE_MS = 1000;
const KEYS_THAT_LEAVE = ['Tab', 'Shift+Tab', 'Escape'];

/** Records the key of one command. */
export class KeyRow implements Row {
  readonly control: Composite;
  private readonly input = element('input', {
    id: crypto.randomUUID(),
    readonly: '',
    placeholder: t('None'),
    title: t('Press the new key, or two in quick succession. Backspace takes the key away.'),
    'data-owns-keys': '',
  });
  private readonly status: RowStatus;
  /** A stroke that a second one may still follow. */
  private first: { key: string; time: number } | undefined;

  /** @param binding returns the command's key as it is now */
  constructor(
    parent: Composite,
    private readonly binding: () => IKeyBinding,
    private readonly keys: IKeyBindings,
    private readonly store: IPreferenceStore,
  ) {
    const { label, menu, preference } = binding();
    this.control = new Composite(parent);
    this.control.element.classList.add('preferences-key-row');
    const name = element(
      'div',
      {},
      element('label', { for: this.input.id }, label),
      element('p', 'm-muted', menu.join(' › ')),
    );
    this.control.element.append(element('div', 'preferences-key', name, this.input));
    this.status = new RowStatus(this.control, label, () => store.setToDefault(preference));
    this.input.addEventListener('keydown', (event) => this.record(event));
    this.input.addEventListener('blur', () => {
      this.first = undefined;
    });
    this.paint();
  }

  paint(): void {
    const { key = '', clashes, preference } = this.binding();
    const isSetHere = !this.store.isDefault(preference);
    this.input.value = key;
    this.status.show(isSetHere ? t('From your user preferences') : t('Default'), isSetHere);
    this.status.complain(
      clashes.length > 0
        ? t('{key} is also the key of {commands}.', { key, commands: Locale.list(clashes) })
        : '',
    );
  }

  private record(event: KeyboardEvent): void {
    const key = this.keys.keyOfPress(event);
    if (key === undefined || KEYS_THAT_LEAVE.includes(key)) return;
    event.preventDefault();
    if (event.repeat) return;

    const { first } = this;
    const isSecond = first !== undefined && event.timeStamp - first.time < SECOND_STROKE_MS;
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    this.first = isShortcut && !isSecond ? { key, time: event.timeStamp } : undefined;
    const strokes = isSecond ? `${first.key} ${key}` : key;
    const value = key === 'Backspace' ? '' : strokes;
    void this.status.attempt(this.store.setValue(this.binding().preference, value));
  }
}
