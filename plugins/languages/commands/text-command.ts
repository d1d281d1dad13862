import type { EditorView } from '@codemirror/view';
import { IContainer, INotifications, IProgressService, IStatus, IWorkbenchPage } from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { Served } from '../client/language-servers';
import type { Server } from '../client/server';
import { serving } from '../editor/link';

/** What a command works with. */
export interface Situation extends Served {
  view: EditorView;
  site: IContainer;
  tell(message: string): void;
  /** Shows slow work in the status line. The signal aborts when the user cancels, or the text changes. */
  waitFor<T>(label: string, work: (signal: AbortSignal) => Promise<T>): Promise<T>;
}

function whenStarted(server: Server, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const listening = server.changed.add(() => check());
    const check = (): void => {
      if (server.state === 'starting' && !signal.aborted) return;
      listening.dispose();
      if (signal.aborted) reject(signal.reason);
      else resolve();
    };
    signal.addEventListener('abort', check);
    check();
  });
}

async function situationIn(site: IContainer): Promise<Situation | string> {
  const view = await viewInHand(site.get(IWorkbenchPage));
  const served = await view?.state.facet(serving)[0]?.();
  if (!view || !served) return 'There is no language server for this text.';
  const { unchanged } = served.text;
  const tell = (message: string): void => void site.get(INotifications).show(IStatus.INFO, message);
  const waitFor: Situation['waitFor'] = (label, work) =>
    site.get(IProgressService).run(label, ({ signal }) => {
      const either = new AbortController();
      for (const each of [signal, unchanged])
        each.addEventListener('abort', () => either.abort(each.reason));
      if (unchanged.aborted) either.abort(unchanged.reason);
      return work(either.signal);
    });
  return { ...served, view, site, tell, waitFor };
}

/**
 * The class of a command for the text that the user is in.
 * @param needs what the server must be able to do, and those words for the user
 */
export const textCommand = (
  needs: [keyof Lsp.ServerCapabilities, string] | undefined,
  action: (situation: Situation) => unknown,
) =>
  class {
    static readonly inject = [IContainer];

    constructor(readonly site: IContainer) {}

    async run(): Promise<void> {
      const situation = await situationIn(this.site);
      if (typeof situation === 'string')
        return void this.site.get(INotifications).show(IStatus.INFO, situation);
      const { server, text, tell, waitFor } = situation;
      try {
        if (needs)
          await waitFor(`Starting ${server.name}`, (signal) => whenStarted(server, signal));
        if (needs && !text.session)
          return tell(`${server.name}: ${server.state}. ${server.reason}`);
        if (needs && !text.capabilities[needs[0]])
          return tell(`${server.name} cannot ${needs[1]}.`);
        await action(situation);
      } catch (error) {
        const { name, message, status } = error as Error & { status?: IStatus };
        // The user has typed on, or has cancelled.
        if (name !== 'AbortError' && status?.severity !== IStatus.CANCEL)
          this.site.get(INotifications).show(IStatus.WARNING, message);
      }
    }
  };
