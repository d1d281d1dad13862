// The entry of a backend's utility process. Its arguments are the compiled code and the plugin's folder.
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { suggestion } from '../../shared/suggestion';
import { messageOf } from '../../shared/unexpected-error';
import type { FromBackend, ToBackend } from '../../shared/backend-messages';

type Exports = Record<string, unknown>;
/** Node has no public way to run code as if it lay in another folder. */
type Loader = typeof Module & { _nodeModulePaths(folder: string): string[] };
type Compilable = Module & { _compile(code: string, file: string): void };

const [codeFile = '', folder = ''] = process.argv.slice(-2);
const running = new Map<number, AbortController>();
const send = (message: FromBackend): void => process.parentPort.postMessage(message);
let loaded: Exports | undefined;

/** The code lies in a cache, but must find the npm packages of the plugin's folder. */
function load(): Exports {
  const filename = path.join(folder, 'backend.js');
  const module = Object.assign(new Module(filename), {
    filename,
    paths: (Module as Loader)._nodeModulePaths(folder),
  });
  (module as Compilable)._compile(fs.readFileSync(codeFile, 'utf8'), filename);
  return module.exports as Exports;
}

async function run(call: number, name: string, input: unknown): Promise<void> {
  const controller = new AbortController();
  running.set(call, controller);
  try {
    loaded ??= load();
    const action = Object.hasOwn(loaded, name) ? loaded[name] : undefined;
    if (typeof action !== 'function')
      throw new Error(
        `The backend exports no function "${name}".${suggestion(name, Object.keys(loaded))}`,
      );
    const context = { signal: controller.signal, emit: (event: unknown) => send({ call, event }) };
    send({ call, result: await (action as (...args: unknown[]) => unknown)(input, context) });
  } catch (error) {
    send({ call, failure: messageOf(error) });
  } finally {
    running.delete(call);
  }
}

process.parentPort.on('message', ({ data }: { data: ToBackend }) => {
  if ('cancel' in data) running.get(data.cancel)?.abort();
  else void run(data.call, data.name, data.input);
});
