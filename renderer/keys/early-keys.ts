import type { Commands } from '../commands/commands';
import type { RunningCommands } from '../commands/running-commands';
import { editOf } from '../commands/edit-commands';
import type { HostWindow } from '../native-windows/host-window';
import { DEFERS_KEYS } from '../platform/dom';
import type { KeyBindings } from './key-bindings';
import { replay } from './key-replay';
import { TypeAhead } from './type-ahead';

/** Keeps the keys that come before the part that they are meant for. Call it before `handleKeys`. */
export function keepEarlyKeys(
  host: HostWindow,
  commands: Commands,
  keys: KeyBindings,
  runningCommands: RunningCommands,
): void {
  const { document } = host.view;
  const typeAhead = new TypeAhead(host.view, {
    isOnItsWay() {
      const focused = document.activeElement;
      if (focused?.hasAttribute(DEFERS_KEYS) || runningCommands.mayMoveFocus(document)) return true;
      const page = commands.contextIn(host)?.page;
      if (!page || focused?.closest('.m-popup, dialog')) return false;
      const { parts, editors } = page;
      return (
        parts.isAwaiting ||
        editors.isFinding ||
        (!runningCommands.isEmpty && parts.all().some(({ loading }) => loading))
      );
    },
    async deliver(typed) {
      if (replay(typed, document) || typeof typed === 'string') return;
      // Such as Paste, which only the browser can do.
      const edit = keys
        .commandsOf(typed)
        .find((each) => editOf(each) && !keys.secondStrokeOf(each));
      if (edit) await commands.runForUser(edit.id, host);
    },
  });
  host.owned.add(typeAhead);
  host.owned.add(runningCommands.failed.add(() => typeAhead.drop()));
}
