import { t, type BackendCall, type BackendStream } from 'mullion';
import { readMessages, writeMessage } from 'mullion/backend';
import os from 'node:os';
import { Outbox } from './backend/outbox';
import { outputOf } from './backend/probe';
import { isUnder } from './backend/processes';
import type { FoundProgram, FromAdapter, NamedStart, Search, ToAdapter } from './backend/protocol';
import { open } from './backend/transport';

export { openInspector } from './backend/inspector';
export { findJsDebug, installJsDebug } from './backend/js-debug';
export { listProcesses } from './backend/processes';
export { findDebugpy, findPython } from './backend/python';

const MAX_MESSAGE_MB = 256;

export const describeSystem = async (_: undefined, call: BackendCall) => ({
  platform: process.platform,
  home: os.homedir(),
  env: await call.getEnvironment(),
});

/** The first of the programs that is installed, and passes the probe. */
export async function locate(
  { candidates, probe, path }: Search,
  call: BackendCall,
): Promise<FoundProgram | undefined> {
  for (const candidate of candidates) {
    const found = await call.findProgram(candidate, path);
    if (found && (!probe || (await outputOf(found, probe)) !== undefined)) return found;
  }
  return undefined;
}

/** Speaks with one adapter, and gives a message about the way that it ended. With the call, the adapter and what it has launched end. */
export async function serve(
  start: NamedStart,
  call: BackendStream<ToAdapter, FromAdapter>,
): Promise<string> {
  const { name } = start;
  const writer = call.writable.getWriter();
  const outbox = new Outbox((item) => writer.write(item));
  const adapter = await open(start, call);
  if (adapter.port !== undefined) await writer.write({ port: adapter.port });

  const fault = new Promise<string>((resolve) => {
    const listener = {
      onMessage: (message: object) => outbox.add(message),
      onFault: (description: string) =>
        resolve(
          t(
            'The debugger {name} {description}.',
            { name, description },
            'the description is an English phrase about what it has sent',
          ),
        ),
    };
    readMessages(adapter.output, listener, MAX_MESSAGE_MB);
  });

  let launched: { dispose(): void } | undefined;
  const write = async (item: ToAdapter): Promise<void> => {
    // An adapter that has stopped reading must not keep the end of the session from being noticed.
    if (typeof item === 'string') {
      void writeMessage(adapter.input, item);
      return;
    }
    launched?.dispose();
    // An adapter may give the id of a process on another machine.
    if (
      item.launched !== undefined &&
      (await isUnder(item.launched, [adapter.pid, ...item.terminals]))
    )
      launched = call.adopt(item.launched);
  };
  const closed = call.readable.pipeTo(new WritableStream({ write })).catch(() => undefined);

  const exitDescription = await Promise.race([
    adapter.ended,
    fault,
    closed.then(() => t('The debugger {name} was stopped.', { name })),
  ]);
  adapter.output.destroy();
  await outbox.finish();
  return exitDescription;
}
