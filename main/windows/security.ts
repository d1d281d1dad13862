import { shell, type Session, type WebContents } from 'electron';

const GRANTED_PERMISSIONS = ['clipboard-sanitized-write'];

export function restrictSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(GRANTED_PERMISSIONS.includes(permission)),
  );
  session.setPermissionCheckHandler((_contents, permission) =>
    GRANTED_PERMISSIONS.includes(permission),
  );
  // The spell checker downloads its dictionaries.
  session.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') session.setSpellCheckerLanguages([]);
}

/** A link never replaces the workbench, and never opens a window of its own. */
export function restrictContents(contents: WebContents): void {
  contents.on('will-navigate', (event, url) => {
    event.preventDefault();
    openLink(url);
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(refuseWindow);
}

export function refuseWindow({ url }: { url: string }): { action: 'deny' } {
  openLink(url);
  return { action: 'deny' };
}

/** Only web and mail links. */
function openLink(url: string): void {
  if (/^(https?:\/\/|mailto:)/i.test(url)) shell.openExternal(url).catch(() => undefined);
}
