import { t } from 'mullion';

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

/** The port of a debugger that is listening already, if one is given. */
export function localPort({
  host = 'localhost',
  port,
}: Record<string, unknown>): number | undefined {
  if (port === undefined) return undefined;
  if (!LOOPBACK.includes(String(host)))
    throw new Error(
      t(
        'Only a program on this machine can be attached to. Forward the port from {host}, as with “ssh -L”.',
        { host: String(host) },
      ),
    );
  return Number(port);
}

/** @param given a number, or the text that a variable has given */
export function pidOf(given: unknown): number {
  const pid = Number(given);
  if (Number.isInteger(pid) && pid > 0) return pid;
  throw new Error(
    t('To attach, “processId” must be a number, or "{variable}".', {
      variable: '${command:pickProcess}',
    }),
  );
}
