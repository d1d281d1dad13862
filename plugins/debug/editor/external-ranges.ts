import {
  StateEffect,
  StateField,
  type Extension,
  type RangeSet,
  type RangeValue,
  type Text,
} from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import type { Disposable } from 'mullion';

/**
 * Ranges that follow something outside the editor.
 * @param read gives what they are made of, as JSON. While that stays the same, they only move with the text.
 */
export function externalRanges<Data, T extends RangeValue>(
  listen: (listener: () => void) => Disposable[],
  read: () => Data,
  make: (data: Data, doc: Text) => RangeSet<T>,
): { field: StateField<RangeSet<T>>; extension: Extension } {
  const setData = StateEffect.define<Data>();
  const field = StateField.define<RangeSet<T>>({
    create: ({ doc }) => make(read(), doc),
    update(ranges, { effects, changes, newDoc }) {
      const effect = effects.find((each) => each.is(setData));
      return effect ? make(effect.value as Data, newDoc) : ranges.map(changes);
    },
  });
  const listening = ViewPlugin.define((view) => {
    let shown = '';
    let isWaiting = false;
    let hasEnded = false;
    const update = (): void => {
      isWaiting = false;
      const data = read();
      const json = JSON.stringify(data);
      if (hasEnded || json === shown) return;
      shown = json;
      view.dispatch({ effects: setData.of(data) });
    };
    // An edit from elsewhere may reach the listener before it reaches the view.
    const listeners = listen(() => {
      if (isWaiting) return;
      isWaiting = true;
      queueMicrotask(update);
    });
    return {
      destroy() {
        hasEnded = true;
        for (const listener of listeners) listener.dispose();
      },
    };
  });
  return { field, extension: [field, listening] };
}
