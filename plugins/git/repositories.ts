import {
  Emitter,
  FolderInput,
  IBackend,
  IDocuments,
  IFolderTrust,
  injectable,
  IPreferenceStore,
  IStorage,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  Paths,
  FileEditorInput,
  type IContainer,
} from 'mullion';
import type { Installation } from './backend/protocol';
import { Draft } from './model/draft';
import { lineOf, type Git } from './model/git';
import { Repository } from './model/repository';
import { Place, type Finding } from './place';

export type Backend = typeof import('./backend');

const PROGRAM = 'mullion.git.path';

/** The work trees that pages and editors show. */
export abstract class IRepositories {
  /** Any of them has changed, come or gone. */
  abstract readonly changed: Emitter;
  /** This plugin's. The compare editor's site would give that of its own plugin. */
  abstract readonly backend: IBackend;
  /** Git runs for it until the last holder's signal aborts. */
  abstract hold(folder: string, holder: AbortSignal): Place;
  /** The innermost that is open and has the file under it. */
  abstract containing(file: string): Repository | undefined;
  /** @throws if there is none, with what to do */
  abstract installation(): Promise<Installation>;
  /** Also refreshes those that are open. */
  abstract lookAgain(): Promise<void>;
}

/** The place of the site's page. Undefined without a folder. */
export function placeOfPage(site: IContainer): Place | undefined {
  const folder = site.get(IWorkbenchPage).getInput()?.getAdapter(FolderInput)?.path;
  return folder === undefined
    ? undefined
    : site.get(IRepositories).hold(folder, site.get(Lifetime).signal);
}

@injectable()
export class Repositories implements IRepositories {
  readonly changed = new Emitter();
  private readonly places = new Map<string, Place>();
  /** By their roots. */
  private readonly opening = new Map<string, Promise<Repository>>();
  private readonly open = new Map<Repository, string>();
  private located: Promise<Installation> | undefined;
  private looks = 0;

  constructor(
    readonly backend: IBackend,
    private readonly workspace: IWorkspace,
    private readonly trust: IFolderTrust,
    private readonly storage: IStorage,
    private readonly preferences: IPreferenceStore,
    documents: IDocuments,
  ) {
    trust.onDidChange(() => void this.lookAgain());
    preferences.onDidChange((id) => {
      if (id !== PROGRAM) return;
      this.located = undefined;
      void this.lookAgain();
    });
    // The watching leaves node_modules out, and some projects commit theirs.
    documents.onDidSave((document) => {
      const input = document.getInput();
      if (input instanceof FileEditorInput && Paths.segments(input.path).includes('node_modules'))
        void this.containing(input.path)?.refresh();
    });
  }

  hold(folder: string, holder: AbortSignal): Place {
    const place = this.places.get(folder) ?? this.add(folder);
    const release = (): void => {
      place.holders.delete(holder);
      if (place.holders.size > 0) return;
      this.places.delete(folder);
      place.dispose();
      this.closeUnheld();
    };
    if (holder.aborted) release();
    else if (!place.holders.has(holder)) {
      place.holders.add(holder);
      holder.addEventListener('abort', release);
    }
    return place;
  }

  containing(file: string): Repository | undefined {
    return [...this.open.keys()]
      .filter(({ root }) => root !== file && Paths.contains(root, file))
      .sort((a, b) => b.root.length - a.root.length)[0];
  }

  installation(): Promise<Installation> {
    const command = this.preferences.getString(PROGRAM).trim() || 'git';
    const locate = async (): Promise<Installation> => {
      const found = await this.backend.connect<Backend>().locate(command);
      if (found) return found;
      throw new Error(
        `There is no program “${command}”. Install Git from git-scm.com or your system’s packages, or give its path in Preferences.`,
      );
    };
    return (this.located ??= locate().catch((error: unknown) => {
      this.located = undefined;
      throw error;
    }));
  }

  async lookAgain(): Promise<void> {
    const before = [...this.open.keys()];
    await Promise.all([...this.places.values()].map((place) => place.look()));
    await Promise.all(before.map((repository) => repository.refresh(true)));
  }

  private add(folder: string): Place {
    const place = new Place(
      folder,
      (from) => this.find(from),
      () => this.closeUnheld(),
    );
    this.places.set(folder, place);
    void place.look();
    return place;
  }

  /** It runs nothing before the folder is trusted. */
  private async find(folder: string): Promise<Finding> {
    this.looks++;
    try {
      const way = [folder];
      for (
        let at = folder;
        !(await this.workspace.stat(Paths.join(at, '.git')).catch(() => undefined));
        way.unshift(at)
      ) {
        if (Paths.dirname(at) === at) return { state: 'none' };
        at = Paths.dirname(at);
      }
      const [root = folder] = way;
      const trusted = way.find((each) => this.trust.isTrusted(each));
      if (trusted === undefined) return { state: 'untrusted' };
      const key = `${root}\0${trusted}`;
      const opening = this.opening.get(key) ?? this.openAt(root, trusted, key);
      this.opening.set(key, opening);
      opening.catch(() => this.opening.delete(key));
      return { state: 'ready', repository: await opening };
    } catch (error) {
      return { state: 'failed', message: (error as Error).message };
    } finally {
      this.looks--;
    }
  }

  private async openAt(root: string, trusted: string, key: string): Promise<Repository> {
    const git: Git = async (args, { input, signal } = {}) =>
      this.backend
        .connect<Backend>()
        .read(
          { git: await this.installation(), folder: root, args, input },
          { signal, trustedFolder: trusted },
        );
    // A git for each, since a path may have a line break in it.
    const [gitDir = '', commonDir = '', up] = await Promise.all(
      ['--git-dir', '--git-common-dir', '--show-cdup'].map((option) =>
        lineOf(git(['rev-parse', option])),
      ),
    );
    if (up)
      throw new Error(
        `${Paths.join(root, '.git')} is not a repository. Remove it, or run “git init” there.`,
      );
    const whole = (path: string): string =>
      Paths.isAbsolute(path) ? Paths.join(path) : Paths.join(root, path);
    const draft = new Draft(root, this.storage);
    const repository = new Repository(
      { root, trusted, gitDir: whole(gitDir), commonDir: whole(commonDir) },
      git,
      draft,
      this.workspace,
    );
    await Promise.all([repository.refresh(), draft.loaded]);
    this.open.set(repository, key);
    repository.changed.add(() => this.changed.fire());
    this.changed.fire();
    // An editor may be waiting for a repository that has just been made.
    for (const place of this.places.values()) if (place.finding.state === 'none') void place.look();
    return repository;
  }

  private closeUnheld(): void {
    if (this.looks > 0) return;
    const held = new Set(
      [...this.places.values()].flatMap(({ own, repository }) => [own, repository]),
    );
    for (const [repository, key] of this.open) {
      if (held.has(repository)) continue;
      repository.dispose();
      this.open.delete(repository);
      this.opening.delete(key);
      this.changed.fire();
    }
  }
}
