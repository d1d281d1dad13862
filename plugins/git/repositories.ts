import {
  Emitter,
  Errors,
  IBackend,
  IDocuments,
  IFolderTrust,
  injectable,
  IPreferenceStore,
  IStorage,
  IWorkspace,
  Paths,
  FileEditorInput,
} from 'mullion';
import type { Installation } from './backend/protocol';
import { Draft } from './model/draft';
import { lineOf, type Git } from './model/git';
import { Repository } from './model/repository';
import { RepositoryLookup, type LookupResult } from './repository-lookup';

export type Backend = typeof import('./backend');

const PROGRAM = 'mullion.git.path';

/** The work trees that pages and editors show. */
export abstract class IRepositories {
  /** Fires when a repository has changed, or has been opened or closed. */
  abstract readonly changed: Emitter;
  /** Git's backend. A class in the compare editor's site that asked for `IBackend` would get the compare plugin's. */
  abstract readonly backend: IBackend;
  /** Looks for the folder's repository, and keeps it open until the last holder's signal aborts. */
  abstract hold(folder: string, holder: AbortSignal): RepositoryLookup;
  /** The innermost open repository that contains the file. */
  abstract containing(file: string): Repository | undefined;
  /** @throws if git is not installed, with advice on what to do */
  abstract installation(): Promise<Installation>;
  /** Looks for the repository of each held folder again, and refreshes the open ones. */
  abstract lookAgain(): Promise<void>;
}

@injectable()
export class Repositories implements IRepositories {
  readonly changed = new Emitter();
  private readonly lookups = new Map<string, RepositoryLookup>();
  /** By their roots. */
  private readonly opening = new Map<string, Promise<Repository>>();
  private readonly open = new Map<Repository, string>();
  private located: Promise<Installation> | undefined;
  private runningLookups = 0;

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

  hold(folder: string, holder: AbortSignal): RepositoryLookup {
    const lookup = this.lookups.get(folder) ?? this.add(folder);
    const release = (): void => {
      lookup.holders.delete(holder);
      if (lookup.holders.size > 0) return;
      this.lookups.delete(folder);
      lookup.dispose();
      this.closeUnheld();
    };
    if (holder.aborted) release();
    else if (!lookup.holders.has(holder)) {
      lookup.holders.add(holder);
      holder.addEventListener('abort', release);
    }
    return lookup;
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
    this.located ??= locate().catch((error: unknown) => {
      this.located = undefined;
      throw error;
    });
    return this.located;
  }

  async lookAgain(): Promise<void> {
    const before = [...this.open.keys()];
    await Promise.all([...this.lookups.values()].map((lookup) => lookup.look()));
    await Promise.all(before.map((repository) => repository.refresh(true)));
  }

  private add(folder: string): RepositoryLookup {
    const lookup = new RepositoryLookup(
      folder,
      (from) => this.find(from),
      () => this.closeUnheld(),
    );
    this.lookups.set(folder, lookup);
    void lookup.look();
    return lookup;
  }

  /** It runs nothing before the folder is trusted. */
  private async find(folder: string): Promise<LookupResult> {
    this.runningLookups++;
    try {
      const folders = await this.foldersFromRoot(folder);
      if (!folders) return { state: 'none' };
      const [root = folder] = folders;
      const trusted = folders.find((each) => this.trust.isTrusted(each));
      if (trusted === undefined) return { state: 'untrusted' };
      const key = `${root}\0${trusted}`;
      const opening = this.opening.get(key) ?? this.openAt(root, trusted, key);
      this.opening.set(key, opening);
      opening.catch(() => this.opening.delete(key));
      return { state: 'ready', repository: await opening };
    } catch (error) {
      return { state: 'failed', message: Errors.messageOf(error) };
    } finally {
      this.runningLookups--;
    }
  }

  /** The folders from the work tree's root down to this one. Undefined if it is in no work tree. */
  private async foldersFromRoot(folder: string): Promise<string[] | undefined> {
    const folders: string[] = [];
    for (let at = folder; ; at = Paths.dirname(at)) {
      folders.unshift(at);
      if (await this.workspace.stat(Paths.join(at, '.git')).catch(() => undefined)) return folders;
      if (Paths.dirname(at) === at) return undefined;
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
    // Each path is asked for separately, since a path may have a line break in it.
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
    try {
      await Promise.all([repository.refresh(), draft.loaded]);
    } catch (error) {
      // It is watching its folders already.
      repository.dispose();
      throw error;
    }
    this.open.set(repository, key);
    repository.changed.add(() => this.changed.fire());
    this.changed.fire();
    // An editor may be waiting for a repository that has just been made.
    for (const lookup of this.lookups.values())
      if (lookup.finding.state === 'none') void lookup.look();
    return repository;
  }

  private closeUnheld(): void {
    if (this.runningLookups > 0) return;
    const held = new Set(
      [...this.lookups.values()].flatMap(({ own, repository }) => [own, repository]),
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
