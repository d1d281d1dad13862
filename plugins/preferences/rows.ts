// The rows of the Preferences dialog. Each takes effect as it is changed.
import resetIcon from 'lucide-static/icons/rotate-ccw.svg';
import {
  element,
  Icon,
  ImageDescriptor,
  type Disposable,
  type IKeyBinding,
  type IKeyBindings,
  type IPreferenceCategory,
  type IPreferenceStore,
  type PreferenceValue,
} from 'mullion';

const SECOND_STROKE_MS = 1000;

export interface Row extends Disposable {
  element: HTMLElement;
  /** What a search looks in. */
  words(): string;
  /** Shows the value that now holds. */
  paint(): void;
}

function frame(
  id: string,
  label: string,
  description: string | undefined,
  control: HTMLElement,
  store: IPreferenceStore,
) {
  control.id = crypto.randomUUID();
  const complaint = element('p', { class: 'm-error-text', 'aria-live': 'polite' });
  const change = (value: PreferenceValue | undefined): void => {
    const changing = value === undefined ? store.setToDefault(id) : store.setValue(id, value);
    changing.catch((error: Error) => (complaint.textContent = error.message));
  };
  const icon = new Icon(ImageDescriptor.createFromURL(resetIcon));
  const name = `Reset ${label}`;
  const reset = element(
    'button',
    { class: 'm-tool', type: 'button', title: name, 'aria-label': name },
    icon.element,
  );
  reset.addEventListener('click', () => {
    change(undefined);
    control.focus();
  });
  const text = element(
    'div',
    {},
    element('label', { for: control.id }, label),
    element('p', 'm-muted', description),
    complaint,
  );
  const paint = (fault = ''): void => {
    if (complaint.textContent !== fault) complaint.textContent = fault;
    reset.style.visibility = store.isDefault(id) ? 'hidden' : '';
  };
  return {
    element: element('div', 'preferences-row', text, control, reset),
    change,
    paint,
    dispose: () => icon.dispose(),
  };
}

export function preferenceRow(
  preference: IPreferenceCategory['preferences'][number],
  store: IPreferenceStore,
): Row {
  const { id, label, description, choices, minimum, maximum } = preference;
  const kind = typeof preference.default;
  const type = kind === 'boolean' ? 'checkbox' : kind === 'number' ? 'number' : 'text';
  const input = element('input', {
    type,
    min: minimum,
    max: maximum,
    step: kind === 'number' ? 'any' : undefined,
  });
  const options = choices?.map((choice) =>
    element('option', { value: choice.value }, choice.label),
  );
  const control = options ? element('select', {}, ...options) : input;
  const row = frame(id, label, description, control, store);
  control.addEventListener('change', () =>
    row.change(
      kind === 'boolean'
        ? input.checked
        : kind === 'number'
          ? parseFloat(control.value)
          : control.value,
    ),
  );
  return {
    element: row.element,
    dispose: row.dispose,
    words: () =>
      [id, label, description, ...(choices ?? []).map((choice) => choice.label)].join(' '),
    paint() {
      row.paint();
      input.checked = store.getBoolean(id);
      control.value = store.getString(id);
    },
  };
}

/** @param binding gives the command's key as it is now */
export function keyRow(
  binding: () => IKeyBinding,
  keys: IKeyBindings,
  store: IPreferenceStore,
): Row {
  const { commandId, label, menu, preference } = binding();
  const input = element('input', {
    readonly: '',
    placeholder: 'None',
    title: 'Press the new key, or two in quick succession. Backspace takes the key away.',
    'data-owns-keys': '',
  });
  const row = frame(preference, label, menu.join(' › '), input, store);
  let first: { key: string; time: number } | undefined;
  input.addEventListener('blur', () => (first = undefined));
  input.addEventListener('keydown', (event) => {
    const key = keys.keyOfPress(event);
    if (key === undefined || ['Tab', 'Shift+Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    if (event.repeat) return;
    const before = first && event.timeStamp - first.time < SECOND_STROKE_MS ? first.key : undefined;
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    first = isShortcut && before === undefined ? { key, time: event.timeStamp } : undefined;
    row.change(key === 'Backspace' ? '' : before ? `${before} ${key}` : key);
  });
  return {
    element: row.element,
    dispose: row.dispose,
    words: () => [commandId, label, ...menu, binding().key].join(' '),
    paint() {
      const { key = '', clashes: rivals } = binding();
      input.value = key;
      row.paint(
        rivals.length > 0 ? `${input.value} is also the key of ${rivals.join(' and ')}.` : '',
      );
    },
  };
}
