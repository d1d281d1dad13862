// The Edit menu, which does whatever the part with the focus has said it should.
import { EDIT_ACTIONS, type EditAction } from '../../shared/ipc';
import { compositeAt } from '../components/composite';
import { globalActionHandler } from '../parts/action-bars';
import { asElement } from '../platform/dom';
import { callHost } from '../platform/host';
import type { Behaviour, Situation } from './command';

const isNative = (id: string): id is EditAction => (EDIT_ACTIONS as readonly string[]).includes(id);

export function isTextField(target: Element | null | undefined): boolean {
  return Boolean(
    target?.matches(
      'textarea, input:not([type=checkbox], [type=radio], [type=button], [type=range])',
    ),
  );
}

/** The handler of the innermost part that has the focus, or else of the active part. */
export function handlerFor({ host, part }: Situation, id: string): (() => unknown) | undefined {
  const { document } = host.view;
  const focused = asElement(document.activeElement);
  // A field undoes and selects its own text, whatever part it is in.
  if (isNative(id) && isTextField(focused)) return undefined;
  const nearest = globalActionHandler(compositeAt(focused), id);
  return (
    nearest ??
    (document.querySelector('dialog[open]')
      ? undefined
      : part?.live?.bars.getGlobalActionHandler(id))
  );
}

export function retargeted(id: string): Behaviour {
  return {
    inDialogs: true,
    isEnabled: (situation) => isNative(id) || handlerFor(situation, id) !== undefined,
    run(situation) {
      const handler = handlerFor(situation, id);
      return handler ? handler() : isNative(id) && callHost('nativeEdit', situation.host.name, id);
    },
  };
}

/** Like `retargeted`, but it also reaches the active editor while the user is in a view. */
export function forEditor(id: string): Behaviour {
  const find = (situation: Situation) =>
    handlerFor(situation, id) ??
    situation.page?.parts.activeEditor?.live?.bars.getGlobalActionHandler(id);
  return {
    isEnabled: (situation) => find(situation) !== undefined,
    run: (situation) => find(situation)?.(),
  };
}

export const EDIT_COMMANDS = {
  'mullion.undo': retargeted('undo'),
  'mullion.redo': retargeted('redo'),
  'mullion.cut': retargeted('cut'),
  'mullion.copy': retargeted('copy'),
  'mullion.paste': retargeted('paste'),
  'mullion.delete': retargeted('delete'),
  'mullion.selectAll': retargeted('selectAll'),
  'mullion.find': retargeted('find'),
  'mullion.replace': retargeted('replace'),
};
