import { keysOfPress } from '../../shared/keys';
import { DEFERS_KEYS } from '../platform/dom';
import { isMac } from '../platform/host';
import type { HostWindow } from '../widgets/host-window';
import type { Commands } from './commands';
import { EDIT_COMMANDS } from './edit-commands';
import { replay } from './key-replay';
import { TypeAhead } from './type-ahead';

/** Keeps the keys that come before the part that they are meant for. Call it before `handleKeys`. */
export function keepEarlyKeys(host: HostWindow, commands: Commands): void {
  const { document } = host.view;
  const { underWay } = commands;
  const typeAhead = new TypeAhead(host.view, {
    isOnItsWay() {
      const focused = document.activeElement;
      if (focused?.hasAttribute(DEFERS_KEYS) || underWay.mayMoveFocus(document)) return true;
      const page = commands.workbench.windowOf(host)?.activePage;
      if (!page || focused?.closest('.m-popup, dialog')) return false;
      const { parts, editors } = page;
      return (
        parts.isAwaiting ||
        editors.isFinding ||
        (!underWay.isEmpty && parts.all().some(({ loading }) => loading))
      );
    },
    async deliver(typed) {
      if (replay(typed, document) || typeof typed === 'string') return;
      // Such as Paste, which only the browser can do.
      const edit = keysOfPress(typed, isMac)
        .flatMap((key) => commands.keys.commandsOf(key))
        .find(({ id }) => id in EDIT_COMMANDS);
      if (edit) await commands.runForUser(edit.id, host);
    },
  });
  host.owned.add(typeAhead);
  host.owned.add(underWay.failed.add(() => typeAhead.drop()));
}
