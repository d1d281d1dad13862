import { DisposableStore } from '../../shared/base/disposable';
import { CommandError } from '../../shared/commands/command-errors';
import type { CommandProgress } from '../../shared/commands/progress';
import { REFUSED, type Agent } from '../../shared/ipc/remote';
import { t } from '../../shared/l10n/translate';
import type { Product } from '../../shared/manifests/product';
import { AGENTS } from '../../shared/preferences/preference-ids';
import type { IPreferenceStore } from '../contracts/registries';
import type { Page } from '../pages/page';
import { listen } from '../platform/dom';
import type { Log } from '../platform/log';
import type { MainProcess } from '../platform/main-process';
import { cancellation, IStatus, WORKBENCH_ID } from '../platform/status';
import { unattendedOf } from '../platform/unattended';
import { ask } from '../widgets/message-dialog';
import { notify } from '../widgets/notifications';
import type { StatusItems } from '../workbench/status-items';

const MAX_LOGGED_PATHS = 5;

export interface AgentCall {
  agent: Agent;
  page: Page;
  commandId: string;
  /** The files and folders among its arguments. */
  paths: readonly string[];
  signal: AbortSignal;
  onProgress(progress: CommandProgress): void;
}

/** One agent in one page. */
interface Visit {
  agent: Agent;
  page: Page;
  /** Resolves with the reason if the user refuses. */
  decision: Promise<string | undefined>;
  isAllowed: boolean;
  /** Aborts when the visit is over. */
  ended: AbortController;
  shown: DisposableStore;
}

const refusal = (message: string): Error => new CommandError(REFUSED, message);

const questionAbout = (name: string, place: string | undefined): string =>
  place === undefined
    ? t('Allow the agent “{name}” to work in this window?', { name })
    : t('Allow the agent “{name}” to work in {place}?', { name, place });

const connectionOf = (name: string, place: string | undefined): string =>
  place === undefined
    ? t('The agent “{name}” is connected to this window.', { name })
    : t('The agent “{name}” is connected to {place}.', { name, place });

/** Keeps the user in charge of agents: it asks before the first call, shows who is connected, and logs each call. */
export class AgentAccess {
  private readonly visits = new Set<Visit>();

  constructor(
    private readonly product: Product,
    private readonly preferences: IPreferenceStore,
    private readonly statusItems: StatusItems,
    private readonly log: Log,
    main: MainProcess,
  ) {
    main.on('agentLeft', (connection) =>
      this.endWhere(({ agent }) => agent.connection === connection),
    );
    preferences.onDidChange((id) => {
      if (id === AGENTS && !this.areAllowed) this.endWhere(() => true);
    });
  }

  get areAllowed(): boolean {
    return this.product.agents && this.preferences.getValue(AGENTS) !== false;
  }

  requireAllowed(): void {
    // Not translated: it goes to the agent.
    if (!this.areAllowed) throw refusal(`Agents are turned off in ${this.product.name}.`);
  }

  /** Runs the call once the user has allowed the agent. Its signal also aborts when the user disconnects the agent. */
  async admit<T>(call: AgentCall, run: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const visit = this.visitOf(call);
    const controller = new AbortController();
    const aborted = new Promise<undefined>((resolve) =>
      listen(controller.signal, 'abort', () => resolve(undefined)),
    );
    const signals = [call.signal, visit.ended.signal];
    const listeners = signals.map((signal) => listen(signal, 'abort', () => controller.abort()));
    if (call.signal.aborted) controller.abort();
    try {
      // Not translated: it goes to the agent.
      if (!visit.isAllowed && !visit.ended.signal.aborted)
        call.onProgress({ message: `Waiting for the user to allow this in ${this.product.name}` });
      const reason = await Promise.race([visit.decision, aborted]);
      // Not translated: it goes to the agent.
      if (reason === undefined && controller.signal.aborted)
        throw cancellation(`${call.commandId} was cancelled.`);
      // Not translated: it is for the log.
      this.record(call, reason === undefined ? 'called' : 'was not allowed to call');
      if (reason !== undefined) throw refusal(reason);
      return await run(controller.signal);
    } finally {
      for (const listener of listeners) listener.dispose();
    }
  }

  // Not translated: it is for the log.
  private record({ agent, commandId, paths }: AgentCall, verb: string): void {
    const more =
      paths.length > MAX_LOGGED_PATHS ? ` and ${paths.length - MAX_LOGGED_PATHS} more` : '';
    const named = paths.slice(0, MAX_LOGGED_PATHS).map((path) => JSON.stringify(path));
    const target = paths.length > 0 ? ` on ${named.join(', ')}${more}` : '';
    const message = `The agent "${agent.name}" ${verb} ${commandId}${target}.`;
    this.log.add({ severity: IStatus.INFO, pluginId: WORKBENCH_ID, message });
  }

  private visitOf({ agent, page }: AgentCall): Visit {
    const known = [...this.visits].find(
      (each) => each.agent.connection === agent.connection && each.page === page,
    );
    if (known) return known;
    // Without a window, it is the user's own configuration of the agent that has started the app.
    const isAllowed = unattendedOf(page.root.element.ownerDocument) !== undefined;
    const shown = new DisposableStore();
    const visit: Visit = {
      agent,
      page,
      decision: Promise.resolve(undefined),
      isAllowed,
      ended: new AbortController(),
      shown,
    };
    this.visits.add(visit);
    shown.add(page.root.onDispose(() => this.endWhere((each) => each === visit)));
    if (!isAllowed) visit.decision = this.askAbout(visit);
    return visit;
  }

  /** A notification, since a dialog would take the focus from a user who is typing, and their next Enter would answer it. */
  private askAbout(visit: Visit): Promise<string | undefined> {
    const { agent, page, shown } = visit;
    return new Promise((resolve) => {
      const allow = (): void => {
        visit.isAllowed = true;
        this.showConnected(visit);
        resolve(undefined);
      };
      // Not translated: it goes to the agent.
      const deny = (): void =>
        resolve(`The user has not allowed this agent in ${this.product.name}.`);
      const putOff = (): void => {
        // Not translated: it goes to the agent.
        resolve('The user has closed the question without an answer. The next call asks again.');
        this.visits.delete(visit);
        shown.dispose();
      };
      const question = notify(
        page.root.element.ownerDocument,
        'warning',
        questionAbout(agent.name, page.folders.title),
        t(
          'Until it disconnects, it can run the commands that plugins offer to agents. These may read and change your files, unsaved text included.',
        ),
        [
          { id: 'allow', label: t('Allow'), run: allow },
          { id: 'deny', label: t('Deny'), run: deny },
        ],
        putOff,
      );
      shown.add(question);
    });
  }

  private showConnected(visit: Visit): void {
    const { agent, page, shown } = visit;
    const offerToDisconnect = async (): Promise<void> => {
      const answer = await ask(page.root, {
        kind: 'info',
        title: t('Agent'),
        message: connectionOf(agent.name, page.folders.title),
        detail: t(
          'The log lists each of its calls. Disconnecting cancels those that are running, and refuses all later ones.',
        ),
        answers: { keep: t('Keep Connected'), disconnect: t('Disconnect') },
      });
      if (answer !== 'disconnect') return;
      // Not translated: it goes to the agent.
      visit.decision = Promise.resolve(
        `The user has disconnected this agent from ${this.product.name}.`,
      );
      visit.ended.abort();
      item.dispose();
    };
    const item = this.statusItems.addTo(page.facade, {
      id: 'mullion.agent',
      label: t('Agent: {name}', { name: agent.name }),
      tooltip: t('An agent is connected. Click to disconnect it.'),
      run: offerToDisconnect,
    });
    shown.add(item);
  }

  private endWhere(isOver: (visit: Visit) => boolean): void {
    for (const visit of [...this.visits].filter(isOver)) {
      this.visits.delete(visit);
      visit.ended.abort();
      visit.shown.dispose();
    }
  }
}
