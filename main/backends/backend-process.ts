// The entry of a backend's utility process. Its argument is the compiled code.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { setEnvironmentData } from 'node:worker_threads';
import type { CallRequest, FromBackend, ToBackend } from '../../shared/ipc/backend-messages';
import { suggestion } from '../../shared/base/suggestion';
import { messageOf } from '../../shared/base/unexpected-error';
import { hasRawBytes, onDisk } from '../files/disk';
import { StreamEnd } from '../../shared/ipc/stream-end';
import { INHERITED_LANGUAGE, useLanguage, type LanguageData } from '../../shared/l10n/language';
import { inEnglish, t } from '../../shared/l10n/translate';
import { Programs } from './programs';
import { findProgram } from '../environment/find-program';
import { projectEnvironment, type Project } from '../environment/project-environment';
import { RemoteEnvironment } from './remote-environment';
import type { Disposable } from '../../shared/base/disposable';

type BackendExports = Record<string, unknown>;

const codeFile = process.argv.at(-1) ?? '';
const send = (message: FromBackend): void => process.parentPort.postMessage(message);

/** After a failure, the next call tries again. */
async function load(): Promise<BackendExports> {
  const require = createRequire(codeFile);
  try {
    return await (require(codeFile) as Promise<BackendExports>);
  } catch (error) {
    delete require.cache[require.resolve(codeFile)];
    throw error;
  }
}

interface RunningCall {
  request: CallRequest;
  controller: AbortController;
  stream: StreamEnd | undefined;
}

async function run(
  { request, controller: { signal }, stream }: RunningCall,
  programs: Programs,
  environment: RemoteEnvironment,
): Promise<void> {
  const { call, name, input } = request;
  const opened: number[] = [];
  const aliasOf = (folder: string): string => {
    if (!hasRawBytes(folder)) return folder;
    opened.push(fs.openSync(onDisk(folder), 'r'));
    return `/proc/${process.pid}/fd/${opened.at(-1)}`;
  };
  const adopted: (() => void)[] = [];
  const endAdopted = (): void => adopted.forEach((end) => end());
  const adopt = (pid: number): Disposable => {
    const { end, release } = programs.adopt(pid);
    adopted.push(end);
    if (signal.aborted) end();
    return { dispose: release };
  };
  signal.addEventListener('abort', endAdopted);
  try {
    const loaded = await load();
    const action = Object.hasOwn(loaded, name) ? loaded[name] : undefined;
    // Not translated: it is for the plugin's author.
    if (typeof action !== 'function')
      throw new Error(
        `The backend exports no function "${name}".${suggestion(name, Object.keys(loaded))}`,
      );
    const emit = (event: unknown): void => send({ call, event });
    const context = {
      signal,
      emit,
      aliasOf,
      async getEnvironment(project?: Project) {
        const usual = await environment.get(false);
        return project ? projectEnvironment(usual, project, request.trustedFolder) : usual;
      },
      findProgram: (command: string, path?: string) =>
        findProgram(command, path, (again) => environment.get(again)),
      adopt,
      readable: stream?.readable,
      writable: stream?.writable,
    };
    send({ call, result: await (action as (...args: unknown[]) => unknown)(input, context) });
  } catch (error) {
    const { code } = (error ?? {}) as { code?: unknown };
    // A backend's error may also have a number as its code, which `codeOf` would drop.
    const isCode = typeof code === 'string' || typeof code === 'number';
    const failure = messageOf(error);
    const english = inEnglish(failure) === failure ? undefined : inEnglish(failure);
    send({ call, failure, english, code: isCode ? code : undefined });
  } finally {
    stream?.finish();
    endAdopted();
    for (const descriptor of opened) fs.closeSync(descriptor);
  }
}

function cancel({ controller, stream }: RunningCall): void {
  controller.abort();
  stream?.abort(new Error(t('The call was cancelled.')));
}

function speak(language: LanguageData): void {
  useLanguage(...language);
  setEnvironmentData(INHERITED_LANGUAGE, language);
}

function answerCalls(): void {
  const programs = new Programs();
  const environment = new RemoteEnvironment((question) => process.parentPort.postMessage(question));
  const calls = new Map<number, RunningCall>();
  const begin = (request: CallRequest): void => {
    const { call, isStream, trustedFolder } = request;
    const stream = isStream ? new StreamEnd((each) => send({ call, stream: each })) : undefined;
    const running = { request, controller: new AbortController(), stream };
    calls.set(call, running);
    void programs
      .runFor(trustedFolder, () => run(running, programs, environment))
      .finally(() => calls.delete(call));
  };
  process.parentPort.on('message', ({ data }: { data: ToBackend }) => {
    if ('language' in data) return speak(data.language);
    if ('distrusted' in data) return programs.endThoseOf(data.distrusted);
    if ('question' in data) return environment.receive(data.question, data.environment);
    if ('name' in data) return begin(data);
    if ('stream' in data) return calls.get(data.call)?.stream?.receive(data.stream);
    const running = calls.get(data.cancel);
    if (running) cancel(running);
  });
}

// As under Node, where an .asar file is no folder.
process.noAsar = true;
answerCalls();
