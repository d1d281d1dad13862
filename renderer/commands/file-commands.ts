import { Paths } from '../../shared/base/paths';
import { t } from '../../shared/l10n/translate';
import { compositeAt } from '../components/composite';
import { FileEditorInput, FileResource, UntitledEditorInput } from '../contracts/editor-input';
import type { IEditorRegistry } from '../contracts/registries';
import type { IFileDialogs } from '../contracts/site-interfaces';
import { untitledName } from '../contracts/untitled-names';
import type { WizardDialog } from '../dialogs/wizard-dialog';
import { isOnDisk } from '../files/files';
import type { HostWindow } from '../native-windows/host-window';
import type { Page } from '../pages/page';
import type { Catalogue } from '../plugins/catalogue';
import { unsavedIn, type PartSaver } from '../parts/part-saver';
import { shellOf } from '../widgets/shell';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { WindowCloser } from '../workbench/window-closer';
import type { WindowList } from '../workbench/window-list';
import { inPage, onPart, type CommandHandler, type CommandContext } from './command';

export interface FileCommandServices {
  windows: WindowList;
  pages: PageLifecycle;
  closer: WindowCloser;
  saver: PartSaver;
  catalogue: Catalogue;
  editors: IEditorRegistry;
  wizards: WizardDialog;
  pickersIn: (host: HostWindow) => IFileDialogs;
}

/** No editor can have this id. */
const SYSTEM_EDITOR = ':system';

/** The unsaved parts that Save is about: those of an open dialog, else of the active part, else of the active editor. */
function toSave({ host, page, part }: CommandContext, saver: PartSaver) {
  const content = compositeAt(
    [...host.view.document.querySelectorAll('dialog[open] > .m-composite')].at(-1),
  );
  if (content) return unsavedIn(shellOf(content));
  const own = part ? unsavedIn(part.pane.holder) : [];
  if (part?.kind === 'editor')
    return own.length > 0 ? own : saver.withDeletedFile(part.pane.holder);
  const editor = page?.parts.activeEditor;
  return own.length > 0 || !editor ? own : unsavedIn(editor.pane.holder);
}

/** The file that is selected in the active view, or else that of the active editor. */
function fileInHand({ page, part }: CommandContext): string | undefined {
  const [selected] = part?.live?.selection.selection ?? [];
  if (selected instanceof FileResource) return selected.kind === 'file' ? selected.path : undefined;
  const input = page?.parts.activeEditor?.input;
  return input instanceof FileEditorInput ? input.path : undefined;
}

const openWith = (registry: IEditorRegistry): CommandHandler => ({
  isEnabled: (context) => fileInHand(context) !== undefined,
  choices(context) {
    const path = fileInHand(context);
    if (path === undefined) return [];
    const editors = registry.getEditors(path);
    const current =
      context.page?.editors.find(new FileEditorInput(path))?.getId() ?? editors[0]?.getId();
    const choices = editors.map((each) => ({
      argument: each.getId(),
      label: each.getLabel(),
      checked: each.getId() === current,
    }));
    return isOnDisk(path)
      ? [...choices, { argument: SYSTEM_EDITOR, label: t('System Editor') }]
      : choices;
  },
  async run(context, editorId) {
    const { page } = context;
    const path = fileInHand(context);
    if (!page || path === undefined) return;
    if (editorId === SYSTEM_EDITOR) return page.facade.openSystemEditor(path);
    const input = new FileEditorInput(path);
    const others = page.editors.findAll(input).filter((each) => each.getId() !== editorId);
    if (!(await page.closeParts(others, true))) return;
    registry.setDefaultEditor(path, editorId);
    await page.editors.open(input, { editorId });
  },
});

async function newFile(
  page: Page,
  windows: WindowList,
  editorId: string | undefined,
): Promise<void> {
  const taken = windows
    .allPages()
    .flatMap(({ parts }) => parts.all('editor').map(({ input }) => input?.getName()));
  let number = 1;
  while (taken.includes(untitledName(number))) number++;
  await page.editors.open(new UntitledEditorInput(untitledName(number), page.folders.first), {
    editorId,
  });
}

export const fileCommands = ({
  catalogue,
  windows,
  pages,
  closer,
  saver,
  editors,
  wizards,
  pickersIn,
}: FileCommandServices) =>
  ({
    'mullion.newFile': {
      run: async ({ window }) =>
        newFile(await pages.activeIn(window), windows, catalogue.editorFor('text')),
    },
    'mullion.openFile': {
      async run(context) {
        const near = fileInHand(context);
        const paths = await pickersIn(context.host).openFiles(
          t('Open File'),
          near ? Paths.dirname(near) : context.page?.folders.first,
        );
        if (paths.length === 0) return;
        const { facade } = await pages.activeIn(context.window);
        await Promise.all(paths.map((path) => facade.openEditor(path)));
      },
    },
    'mullion.openWith': openWith(editors),
    'mullion.save': {
      inDialogs: true,
      run: (context) => saver.saveAll(toSave(context, saver)),
    },
    'mullion.saveAll': {
      inDialogs: true,
      run: ({ window }) =>
        saver.saveAll(window.pages.flatMap((page) => page.contents()).flatMap(unsavedIn)),
    },
    'mullion.close': {
      ...onPart((part, page) => page.closeParts([part], true)),
      isEnabled: ({ page, part }) => part !== undefined && page?.mayUserClose(part.key) === true,
    },
    'mullion.closeAllEditors': inPage(
      (page) =>
        page.closeParts(
          page.parts.all('editor').filter(({ tab }) => tab !== 'pinned'),
          true,
        ),
      (page) => page.parts.activeEditor !== undefined,
    ),
    'mullion.reopenEditor': inPage(
      (page) => page.editors.reopen(),
      (page) => page.editors.canReopen,
    ),
    'mullion.import': { run: ({ host }) => wizards.show(host.shell, 'importWizards') },
    'mullion.export': { run: ({ host }) => wizards.show(host.shell, 'exportWizards') },
    'mullion.restart': { run: () => closer.quit(true) },
    'mullion.quit': { inDialogs: true, run: () => closer.quit(false) },
  }) satisfies Record<string, CommandHandler>;
