// What needs no repository yet.
import {
  ICommandService,
  IFileDialogs,
  IFolderTrust,
  IInputDialogs,
  IWorkspace,
  Paths,
  type IContainer,
} from 'mullion';
import { GitError } from '../model/git';
import { IRepositories, placeOfPage } from '../repositories';
import { pick, TRUST_REASON } from './desk';
import { operate } from './operating';

export async function initialise(site: IContainer): Promise<void> {
  const folder = placeOfPage(site)?.folder;
  if (folder === undefined || !(await site.get(IFolderTrust).request(folder, TRUST_REASON))) return;
  const outcome = await operate(site, 'Initialise', { folder, args: ['init'] }, folder);
  if (outcome.code !== 0) throw new GitError(outcome, 'No repository was made. Git says:');
  await site.get(IRepositories).lookAgain();
}

/** The new folder opens untrusted, like any other. */
export async function clone(site: IContainer): Promise<void> {
  const address = await site
    .get(IInputDialogs)
    .open({ title: 'Clone', label: 'Address of the repository' });
  const parent = address && (await site.get(IFileDialogs).openFolder('Clone Into'));
  if (!address || !parent) return;
  const name =
    /([^\\/:]*[^\\/:.][^\\/:]*?)$/.exec(address.replace(/[\\/]*(\.git)?[\\/]*$/, ''))?.[1] ??
    'repository';
  let target = Paths.join(parent, name);
  for (let number = 2; await site.get(IWorkspace).stat(target); number++)
    target = Paths.join(parent, `${name}-${number}`);
  const outcome = await operate(site, 'Clone', {
    folder: undefined,
    args: ['clone', '--progress', '--', address, target],
  });
  if (outcome.code !== 0) throw new GitError(outcome, 'Clone failed. Git says:');
  await site.get(ICommandService).execute('mullion.openRecent', target);
}

/** Offers the page's own repository, its submodules, and those directly under the page's folder. */
export async function chooseRepository(site: IContainer): Promise<void> {
  const [place, workspace] = [placeOfPage(site), site.get(IWorkspace)];
  if (!place) return;
  await place.looked;
  const { folder, own } = place;
  const children = (await workspace.list(folder))
    .filter(({ kind }) => kind === 'folder')
    .map(({ name }) => Paths.join(folder, name));
  const listed = await own?.git([
    'config',
    '--file',
    '.gitmodules',
    '-z',
    '--get-regexp',
    '^submodule\\..*\\.path$',
  ]);
  const submodules = Paths.fromBytes(listed?.output ?? new Uint8Array())
    .split('\0')
    .slice(0, -1)
    .map((record) => Paths.join(own?.root ?? folder, record.slice(record.indexOf('\n') + 1)));
  const candidates = [...new Set([...submodules, ...children])];
  const found = await Promise.all(
    candidates.map((each) => workspace.stat(Paths.join(each, '.git')).catch(() => undefined)),
  );
  const items = [
    ...(own ? [{ label: Paths.basename(own.root), detail: own.root, inner: undefined }] : []),
    ...candidates
      .filter((_, index) => found[index])
      .map((inner) => ({
        label: Paths.basename(inner),
        detail: Paths.relative(folder, inner),
        inner,
      })),
  ];
  await place.choose(
    (
      await pick(
        site,
        'Show a repository',
        items,
        'There is no repository directly under this folder.',
      )
    ).inner,
  );
}
