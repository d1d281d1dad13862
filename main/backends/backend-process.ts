// The entry of a backend's utility process. Its argument is the compiled code.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { FromBackend, ToBackend } from '../../shared/backend-messages';
import { suggestion } from '../../shared/suggestion';
import { messageOf } from '../../shared/unexpected-error';
import { hasRawBytes, onDisk } from '../files/disk';

type Exports = Record<string, unknown>;

const codeFile = process.argv.at(-1) ?? '';
const send = (message: FromBackend): void => process.parentPort.postMessage(message);

/** After a failure, the next call tries again. */
async function load(): Promise<Exports> {
  const require = createRequire(codeFile);
  try {
    return await (require(codeFile) as Promise<Exports>);
  } catch (error) {
    delete require.cache[require.resolve(codeFile)];
    throw error;
  }
}

async function run(call: number, name: string, input: unknown, signal: AbortSignal): Promise<void> {
  const opened: number[] = [];
  const aliasOf = (folder: string): string => {
    if (!hasRawBytes(folder)) return folder;
    opened.push(fs.openSync(onDisk(folder), 'r'));
    return `/proc/${process.pid}/fd/${opened.at(-1)}`;
  };
  try {
    const loaded = await load();
    const action = Object.hasOwn(loaded, name) ? loaded[name] : undefined;
    if (typeof action !== 'function')
      throw new Error(
        `The backend exports no function "${name}".${suggestion(name, Object.keys(loaded))}`,
      );
    const emit = (event: unknown): void => send({ call, event });
    const context = { signal, emit, aliasOf };
    send({ call, result: await (action as (...args: unknown[]) => unknown)(input, context) });
  } catch (error) {
    const { code } = (error ?? {}) as { code?: unknown };
    const hasCode = typeof code === 'string' || typeof code === 'number';
    send({ call, failure: messageOf(error), code: hasCode ? code : undefined });
  } finally {
    for (const descriptor of opened) fs.closeSync(descriptor);
  }
}

function answerCalls(): void {
  const running = new Map<number, AbortController>();
  process.parentPort.on('message', ({ data }: { data: ToBackend }) => {
    if ('cancel' in data) return running.get(data.cancel)?.abort();
    const controller = new AbortController();
    running.set(data.call, controller);
    void run(data.call, data.name, data.input, controller.signal).finally(() =>
      running.delete(data.call),
    );
  });
}

// As under Node, where an .asar file is no folder.
process.noAsar = true;
answerCalls();
