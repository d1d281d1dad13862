// What the browser itself does for the Edit menu, where no part has a handler.
import type { EditAction } from '../../shared/ipc/windows';
import type { HostWindow } from '../native-windows/host-window';
import { isTextField, listen } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';

const CLIPBOARD_EDITS = ['cut', 'copy', 'paste'] as const;
/** A password field and a frame of another document tell of no clipboard event. */
const LONGEST_WAIT_MS = 1000;

/** Settles when the edit has been made, so that a key which waits behind it cannot overtake it. */
export async function editNatively(
  { name, view }: HostWindow,
  action: EditAction,
  main: MainProcess,
): Promise<void> {
  const event = CLIPBOARD_EDITS.find((each) => each === action);
  if (event === undefined) {
    if (isTextField(view.document.activeElement)) view.document.execCommand(action);
    else await main.call('nativeEdit', name, action);
    return;
  }
  // Only main may use the clipboard, and its reply can come before the page has been told to edit.
  let arrive = (): void => undefined;
  const arrived = new Promise<void>((resolve) => (arrive = resolve));
  // The browser makes the edit after the event's listeners have run.
  const listening = listen(view, event, () => setTimeout(arrive), { capture: true });
  try {
    await main.call('nativeEdit', name, action);
    setTimeout(arrive, LONGEST_WAIT_MS);
    await arrived;
  } finally {
    listening.dispose();
  }
}
