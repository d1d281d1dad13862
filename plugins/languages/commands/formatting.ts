import { IExtensionRegistry, injectable, IPreferenceStore, t } from 'mullion';
import { formatEdits, formattersAmong } from '../client/formatting';
import { indentationIn } from '../editor/editor-support';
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
