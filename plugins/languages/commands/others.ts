import { activateHover } from '@codemirror/view';
import { injectable } from 'mullion';
import { formatEdits } from '../client/formatting';
import { indentationIn } from '../editor/editor-support';
import { showSignature } from '../editor/signature-help';
import { manage } from '../server-status';
import { TextCommandRunner } from './text-command';

@injectable()
export class Format {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(
      ['documentFormattingProvider', 'format'],
      async ({ view, text, waitFor }) => {
        const { unchanged } = text;
        const changes = await waitFor('Formatting', (signal) =>
          formatEdits(text, indentationIn(view.state), signal),
        );
        if (!unchanged.aborted) view.dispatch({ changes, userEvent: 'format' });
      },
    );
  }
}

@injectable()
export class ShowHover {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(['hoverProvider', 'describe names'], ({ view }) =>
      activateHover(view, view.state.selection.main.head, 1, {
        until: ({ docChanged, selection }) => docChanged || selection !== undefined,
      }),
    );
  }
}

@injectable()
export class ShowSignature {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(['signatureHelpProvider', 'describe calls'], ({ view }) =>
      showSignature(view),
    );
  }
}

@injectable()
export class ManageServer {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(undefined, ({ server }) => manage(server));
  }
}
