// The rows of the Preferences dialog. Each takes effect as it is changed.
import { isMac } from '../platform/host';
import { keyOfPress } from '../../shared/keys';
import type { PreferenceContribution, PreferenceValue } from '../../shared/manifest';
import { messageOf } from '../../shared/unexpected-error';
import type { IPreferenceStore } from '../contracts/registries';
import { element, setText, uniqueId, OWNS_KEYS } from '../platform/dom';
import { glyphButton } from '../widgets/glyph';
import type { Command } from './command';
import { keyLabel, type KeyBindings } from './key-bindings';
import { KEY_PREFIX } from '../../shared/preference-ids';

export interface Row {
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
  control.id = uniqueId();
  const complaint = element('p', { class: 'm-error-text', 'aria-live': 'polite' });
  const change = (value: PreferenceValue | undefined): void => {
    const changing = value === undefined ? store.setToDefault(id) : store.setValue(id, value);
    changing.catch((error: unknown) => setText(complaint, messageOf(error)));
  };
  const reset = glyphButton('reset', `Reset ${label}`, () => {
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
    setText(complaint, fault);
    reset.style.visibility = store.isDefault(id) ? 'hidden' : '';
  };
  return { element: element('div', 'm-preference', text, control, reset), change, paint };
}

export function preferenceRow(preference: PreferenceContribution, store: IPreferenceStore): Row {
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
    words: () =>
      [id, label, description, ...(choices ?? []).map((choice) => choice.label)].join(' '),
    paint() {
      row.paint();
      input.checked = store.getBoolean(id);
      control.value = store.getString(id);
    },
  };
}

export function keyRow(command: Command, keys: KeyBindings, store: IPreferenceStore): Row {
  const input = element('input', {
    readonly: '',
    placeholder: 'None',
    title: 'Press the new key. Backspace takes the key away.',
    [OWNS_KEYS]: '',
  });
  const row = frame(
    KEY_PREFIX + command.id,
    command.label,
    command.menu?.replaceAll('/', ' › '),
    input,
    store,
  );
  input.addEventListener('keydown', (event) => {
    const key = keyOfPress(event, isMac);
    if (key === undefined || ['Tab', 'Shift+Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    row.change(key === 'Backspace' ? '' : key);
  });
  return {
    element: row.element,
    words: () => [command.id, command.label, command.menu, keys.keyOf(command)].join(' '),
    paint() {
      const rivals = keys.rivalsOf(command).map(({ label }) => label);
      input.value = keyLabel(keys.keyOf(command) ?? '');
      row.paint(
        rivals.length > 0 ? `${input.value} is also the key of ${rivals.join(' and ')}.` : '',
      );
    },
  };
}
