// The Edit menu, which does whatever the part with the focus has said it should.
import { EDIT_ACTIONS, type EditAction } from '../../shared/ipc';
import { compositeAt } from '../components/composite';
import { globalActionHandler } from '../parts/action-bars';
import { asElement } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';
import type { Behaviour, Command, Situation } from './command';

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

function retargeted(id: string, main: MainProcess): Behaviour {
  return {
    inDialogs: true,
    isEnabled: (situation) => isNative(id) || handlerFor(situation, id) !== undefined,
    run(situation) {
      const handler = handlerFor(situation, id);
      return handler ? handler() : isNative(id) && main.call('nativeEdit', situation.host.name, id);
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

const EDITS = [...EDIT_ACTIONS, 'find', 'replace'] as const;

/** What an Edit command asks of the part that has the focus. Undefined for any other command. */
export const editOf = ({ id }: Command): string | undefined =>
  EDITS.find((edit) => id === `mullion.${edit}`);

export const editCommands = (main: MainProcess) =>
  Object.fromEntries(EDITS.map((edit) => [`mullion.${edit}`, retargeted(edit, main)])) as Record<
    `mullion.${(typeof EDITS)[number]}`,
    Behaviour
  >;
