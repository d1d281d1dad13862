import { IExtensionRegistry, injectable, IPreferenceStore, t } from 'mullion';
import { formatEdits, formattersAmong } from '../client/formatting';
import { indentationIn } from '../editor/editor-support';
import { showHover } from '../editor/hover';
import { showSignature } from '../editor/signature-help';
import { chooseServer, manage } from '../server-status';
import { TextCommandRunner } from './text-command';

@injectable()
export class Format {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly preferences: IPreferenceStore,
    private readonly registry: IExtensionRegistry,
  ) {}

  run(): Promise<void> {
    return this.runner.run(
      ['documentFormattingProvider', (name) => t('{name} cannot format.', { name })],
      async ({ view, text, waitFor }) => {
        const { unchanged } = text;
        const changes = await waitFor(t('Formatting'), (signal) =>
          formatEdits(text, indentationIn(view.state), signal),
        );
        if (!unchanged.aborted) view.dispatch({ changes, userEvent: 'format' });
      },
      (all) => formattersAmong(all, this.preferences, this.registry),
    );
  }
}

@injectable()
export class ShowHover {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(
      ['hoverProvider', (name) => t('{name} cannot describe names.', { name })],
      ({ view }) => showHover(view),
    );
  }
}

@injectable()
export class ShowSignature {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(
      ['signatureHelpProvider', (name) => t('{name} cannot describe calls.', { name })],
      ({ view }) => showSignature(view),
    );
  }
}

@injectable()
export class ManageServer {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(undefined, async ({ all }) => {
      const server = await chooseServer(all.map((each) => each.server));
      if (server) await manage(server);
    });
  }
}
