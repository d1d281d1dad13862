// The Edit menu, which does whatever the part with the focus has said it should.
import { EDIT_ACTIONS, type EditAction } from '../../shared/ipc/windows';
import { compositeAt } from '../components/composite';
import { globalActionHandler } from '../parts/action-bars';
import { hasOpenDialog, asElement, isTextField } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';
import type { CommandHandler, Command, CommandContext } from './command';
import type { FileEdits } from '../workspace/file-edits';
import type { DefaultHandlers } from './default-handlers';
import { editNatively } from './native-edits';
import type { RunningCommands } from './running-commands';

const isNative = (id: string): id is EditAction => (EDIT_ACTIONS as readonly string[]).includes(id);

/** Finds what an Edit command does where the user is. */
export class EditHandlers {
  constructor(private readonly defaults: DefaultHandlers) {}

  /** The handler of the innermost part that has the focus, or else of the active part, or else the default. */
  find(context: CommandContext, id: string): (() => unknown) | undefined {
    const { document } = context.host.view;
    const focused = asElement(document.activeElement);
    const isInDialog = hasOpenDialog(document);
    const own =
      globalActionHandler(compositeAt(focused), id) ??
      (isInDialog ? undefined : context.part?.live?.bars.getGlobalActionHandler(id));
    // A field undoes and selects its own text, whatever handlers its part has.
    if (own) return isNative(id) && isTextField(focused) ? undefined : own;
    return this.defaults.find(context, id);
  }

  /** A command that also reaches the active editor while the user is in a view. */
  forEditor(id: string): CommandHandler {
    const find = (context: CommandContext) => {
      const editor = context.page?.parts.activeEditor;
      return (
        this.find(context, id) ??
        editor?.live?.bars.getGlobalActionHandler(id) ??
        this.defaults.findIn(editor, id)
      );
    };
    return {
      isEnabled: (context) => find(context) !== undefined,
      run: (context) => find(context)?.(),
    };
  }
}

function retargeted(id: string, handlers: EditHandlers, main: MainProcess): CommandHandler {
  return {
    inDialogs: true,
    isEnabled: (context) => isNative(id) || handlers.find(context, id) !== undefined,
    run(context) {
      const handler = handlers.find(context, id);
      return handler ? handler() : isNative(id) && editNatively(context.host, id, main);
    },
  };
}

/** For a handler that loads its dialog first: what is typed meanwhile must not reach the text. */
const keepingKeys = (handler: CommandHandler, running: RunningCommands): CommandHandler => ({
  ...handler,
  run: (context) =>
    running.track(context.host.view.document, async (loaded) => {
      loaded();
      await handler.run(context);
    }),
});

const EDITS = [...EDIT_ACTIONS, 'find', 'replace'] as const;

/** What an Edit command asks of the part that has the focus. Undefined for any other command. */
export const editOf = ({ id }: Command): string | undefined =>
  EDITS.find((edit) => id === `mullion.${edit}`);

export const editCommands = (
  handlers: EditHandlers,
  fileEdits: FileEdits,
  main: MainProcess,
  running: RunningCommands,
) => ({
  ...(Object.fromEntries(
    EDITS.map((edit) => [`mullion.${edit}`, retargeted(edit, handlers, main)]),
  ) as Record<`mullion.${(typeof EDITS)[number]}`, CommandHandler>),
  'mullion.goToLine': keepingKeys(handlers.forEditor('goToLine'), running),
  'mullion.saveAs': handlers.forEditor('saveAs'),
  'mullion.revert': handlers.forEditor('revert'),
  'mullion.undoAcrossFiles': {
    isEnabled: () => fileEdits.last?.holds('undo') ?? false,
    run: () => fileEdits.last?.move('undo'),
  },
});
