import { Paths } from '../../shared/paths';
import { compositeAt } from '../components/composite';
import { FileEditorInput, FileResource, UntitledEditorInput } from '../contracts/editor-input';
import { saveParts, unsavedIn } from '../parts/saving';
import { TEXT_EDITOR } from '../registries/editor-registry';
import { shellOf } from '../widgets/shell';
import { openFolder } from '../workbench/opening';
import { FileDialogs } from '../workspace/file-dialogs';
import { inPage, onPart, pageFor, type Behaviour, type Situation } from './command';
import { forEditor } from './edit-commands';
import { showWizards } from './wizard-dialog';

/** No editor can have this id. */
const SYSTEM_EDITOR = ':system';

/** The unsaved parts that Save is about: those of an open dialog, else of the active part, else of the active editor. */
function toSave({ host, page, part }: Situation) {
  const content = compositeAt(
    [...host.view.document.querySelectorAll('dialog[open] > .m-composite')].at(-1),
  );
  if (content) return unsavedIn(shellOf(content));
  const own = part ? unsavedIn(part.pane.holder) : [];
  const editor = part?.kind === 'editor' ? undefined : page?.parts.activeEditor;
  return own.length > 0 || !editor ? own : unsavedIn(editor.pane.holder);
}

/** The file that is selected in the active view, or else that of the active editor. */
function fileInHand({ page, part }: Situation): string | undefined {
  const [selected] = part?.live?.selection.selection ?? [];
  if (selected instanceof FileResource) return selected.kind === 'file' ? selected.path : undefined;
  const input = page?.parts.activeEditor?.input;
  return input instanceof FileEditorInput ? input.path : undefined;
}

const openWith: Behaviour = {
  isEnabled: (situation) => fileInHand(situation) !== undefined,
  choices(situation) {
    const path = fileInHand(situation);
    if (path === undefined) return [];
    const editors = situation.window.workbench.registries.editors.getEditors(path);
    const current =
      situation.page?.editors.find(new FileEditorInput(path))?.getId() ?? editors[0]?.getId();
    const choices = editors.map((each) => ({
      argument: each.getId(),
      label: each.getLabel(),
      checked: each.getId() === current,
    }));
    return [...choices, { argument: SYSTEM_EDITOR, label: 'System Editor' }];
  },
  async run(situation, editorId) {
    const { page, window } = situation;
    const path = fileInHand(situation);
    if (!page || path === undefined) return;
    if (editorId === SYSTEM_EDITOR) return page.front.openSystemEditor(path);
    const input = new FileEditorInput(path);
    const open = page.editors.find(input);
    if (open && open.getId() !== editorId && !(await page.closeParts([open], true))) return;
    window.workbench.registries.editors.setDefaultEditor(path, editorId);
    await page.editors.open(input, { editorId });
  },
};

async function newFile(situation: Situation): Promise<void> {
  const page = await pageFor(situation);
  const taken = situation.window.workbench
    .allPages()
    .flatMap(({ parts }) => parts.all('editor').map(({ input }) => input?.getName()));
  let number = 1;
  while (taken.includes(`Untitled-${number}`)) number++;
  await page.editors.open(new UntitledEditorInput(`Untitled-${number}`, page.folder), {
    editorId: TEXT_EDITOR,
  });
}

export const FILE_COMMANDS = {
  'mullion.newFile': { run: newFile },
  'mullion.openFile': {
    async run(situation) {
      const near = fileInHand(situation);
      const paths = await new FileDialogs(situation.host.shell).openFiles(
        'Open File',
        near ? Paths.dirname(near) : situation.page?.folder,
      );
      if (paths.length === 0) return;
      const { front } = await pageFor(situation);
      await Promise.all(paths.map((path) => front.openEditor(path)));
    },
  },
  'mullion.openFolder': {
    async run({ host, window, page }) {
      const folder = await new FileDialogs(host.shell).openFolder('Open Folder', page?.folder);
      if (folder !== undefined) await openFolder(window, folder);
    },
  },
  'mullion.openRecent': {
    choices: ({ window }) =>
      window.workbench.recentFolders.map((folder) => ({ argument: folder, label: folder })),
    run: ({ window }, folder) => folder && openFolder(window, folder),
  },
  'mullion.openWith': openWith,
  'mullion.save': { inDialogs: true, run: (situation) => saveParts(toSave(situation)) },
  'mullion.saveAs': forEditor('saveAs'),
  'mullion.revert': forEditor('revert'),
  'mullion.saveAll': {
    inDialogs: true,
    run: ({ window }) =>
      saveParts(window.pages.flatMap((page) => page.contents()).flatMap(unsavedIn)),
  },
  'mullion.close': onPart((part, page) => page.closeParts([part], true)),
  'mullion.closeAllEditors': inPage(
    (page) => page.front.closeAllEditors(true),
    (page) => page.parts.activeEditor !== undefined,
  ),
  'mullion.reopenEditor': inPage(
    (page) => page.editors.reopen(),
    (page) => page.editors.canReopen,
  ),
  'mullion.import': { run: ({ host }) => showWizards(host.shell, 'importWizards') },
  'mullion.export': { run: ({ host }) => showWizards(host.shell, 'exportWizards') },
  'mullion.restart': { run: ({ window }) => window.workbench.close(true) },
  'mullion.quit': { inDialogs: true, run: ({ window }) => window.workbench.close(false) },
} satisfies Record<string, Behaviour>;
