// Opens the folders and files that the user asks for, each in a fitting page.
import type { FileLocation, OpenRequest } from '../../shared/ipc';
import { Paths } from '../../shared/paths';
import { FileEditorInput, FolderInput } from '../contracts/editor-input';
import type { Page } from '../pages/page';
import { unsavedIn } from '../parts/saving';
import { callHost } from '../platform/host';
import { failure } from '../platform/status';
import { runForUser } from '../widgets/notifications';
import type { Workbench } from './workbench';
import type { WorkbenchWindow } from './workbench-window';

/** A folder takes the place of a page that has nothing in it, and otherwise gets a window of its own. */
export async function openFolder(
  window: WorkbenchWindow,
  folder: string,
  perspectiveId?: string,
): Promise<Page | undefined> {
  const { workbench, activePage: current } = window;
  const input = new FolderInput(folder);
  const open = workbench.pageWith(input);
  if (open) {
    workbench.showPage(open);
    return open;
  }
  if ((await callHost('fileInfo', folder))?.kind !== 'folder')
    throw failure(`Cannot open ${folder}: there is no such folder.`);
  const isInUse =
    current &&
    (current.parts.all().some((each) => each.kind === 'editor' || each.hasOwnChanges) ||
      current.contents().flatMap(unsavedIn).length > 0);
  if (isInUse) return (await workbench.openWindow(perspectiveId, input)).activePage;
  const page = await window.openPage(perspectiveId, input);
  if (current) await window.removePage(current);
  return page;
}

/** Carries out a command line. One thing that cannot be opened does not stop the others. */
export async function openRequested(
  workbench: Workbench,
  { folders, files, perspective }: OpenRequest,
): Promise<void> {
  const window = workbench.activeWindow;
  if (!window) return;
  const attempt = (action: () => unknown): Promise<void> => runForUser(window.document, action);
  const known =
    perspective !== undefined &&
    workbench.registries.perspectives.findPerspectiveWithId(perspective)
      ? perspective
      : undefined;

  let named: Page | undefined;
  for (const folder of folders) {
    await attempt(async () => {
      // A command line adds to what is open: it never replaces another folder.
      const isTaken =
        window.activePage?.folder !== undefined && !workbench.pageWith(new FolderInput(folder));
      named = isTaken
        ? (await workbench.openWindow(known, new FolderInput(folder))).activePage
        : await openFolder(window, folder, known);
    });
  }
  const page = named ?? window.activePage ?? (await window.openPage(known));
  if (perspective !== undefined) await attempt(() => page.showPerspective(perspective));
  const opening = files.map((file) =>
    attempt(() => openFile(workbench, named ?? pageHolding(workbench, file.path) ?? page, file)),
  );
  await Promise.all(opening);
}

function pageHolding(workbench: Workbench, path: string): Page | undefined {
  const pages = [...(workbench.activeWindow?.pages ?? []), ...workbench.allPages()];
  const input = new FileEditorInput(path);
  return (
    pages.find((page) => page.editors.find(input)) ??
    pages.find(({ folder }) => folder !== undefined && Paths.contains(folder, path))
  );
}

async function openFile(
  workbench: Workbench,
  page: Page,
  { path, line, column }: FileLocation,
): Promise<void> {
  workbench.showPage(page);
  await page.editors.open(new FileEditorInput(path), { line, column });
}
