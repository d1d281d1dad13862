import type { Enablement } from '../../shared/manifests/manifest';
import { FileEditorInput, FileResource } from '../contracts/editor-input';
import { isOnDisk } from '../files/files';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import type { ContextKeys } from '../registries/context-keys';
import type { CommandHandler, Command, CommandContext } from './command';
import type { CommandCalls } from './command-calls';
import type { Submenus } from './submenus';
import type { UserCalls } from './user-calls';

/** The active editor's file, or else the selected files. */
function filesInHand({ page, part, selection }: CommandContext): string[] {
  if (part?.input) return part.input instanceof FileEditorInput ? [part.input.path] : [];
  return (selection ?? page?.facade.getSelection() ?? []).flatMap((each) =>
    each instanceof FileResource ? each.path : [],
  );
}

/** Makes commands of the manifests' entries. */
export class PluginCommands {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly calls: CommandCalls,
    private readonly userCalls: UserCalls,
    private readonly submenus: Submenus,
    private readonly context: ContextKeys,
  ) {}

  all(): Command[] {
    const commandOf = (entry: Contribution<'submenus'>, handler: CommandHandler): Command => ({
      ...entry,
      ...handler,
      pluginId: entry.plugin.id,
      isEnabled: (context) => !entry.enabledWhen || this.holds(entry.enabledWhen, context),
    });
    return [
      ...this.catalogue.all('commands').map((entry) =>
        commandOf(entry, {
          run: (context) => this.userCalls.run(entry, context),
          call: (context, args, options) => this.calls.call(entry, context, args, options),
          inDialogs: entry.inDialogs ?? entry.keyScope !== undefined,
        }),
      ),
      ...this.catalogue.all('submenus').map((entry) => ({
        ...commandOf(entry, this.submenus.createHandler(entry.id)),
        submenu: true,
      })),
    ];
  }

  private holds({ context = {}, ...condition }: Enablement, where: CommandContext): boolean {
    const { page, part, selection } = where;
    const editor = page?.parts.activeEditor;
    const count = (selection ?? page?.facade.getSelection())?.length ?? 0;
    const facts: Record<keyof typeof condition, unknown[]> = {
      activePart: [part?.getId()],
      activeEditor: [editor !== undefined, editor?.getId()],
      dirty: [editor?.isDirty() ?? false],
      folder: [page?.folders.first !== undefined],
      onDisk: 'onDisk' in condition ? [filesInHand(where).every(isOnDisk)] : [],
      selection: count === 0 ? ['none'] : ['some', count === 1 ? 'one' : 'many'],
    };
    return (
      this.context.hold(context, page?.facade) &&
      Object.entries(condition).every(([key, wanted]) =>
        facts[key as keyof typeof facts].includes(wanted),
      )
    );
  }
}
