import { activateHover } from '@codemirror/view';
import { formatEdits } from '../client/formatting';
import { indentationIn } from '../editor/editor-support';
import { showSignature } from '../editor/signature-help';
import { manage } from '../server-status';
import { textCommand } from './text-command';

export const Format = textCommand(
  ['documentFormattingProvider', 'format'],
  async ({ view, text, waitFor }) => {
    const { unchanged } = text;
    const changes = await waitFor('Formatting', (signal) =>
      formatEdits(text, indentationIn(view.state), signal),
    );
    if (!unchanged.aborted) view.dispatch({ changes, userEvent: 'format' });
  },
);

export const ShowHover = textCommand(['hoverProvider', 'describe names'], ({ view }) =>
  activateHover(view, view.state.selection.main.head, 1, {
    until: ({ docChanged, selection }) => docChanged || selection !== undefined,
  }),
);

export const ShowSignature = textCommand(['signatureHelpProvider', 'describe calls'], ({ view }) =>
  showSignature(view),
);

export const ManageServer = textCommand(undefined, ({ server }) => manage(server));
