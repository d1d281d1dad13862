import {
  Emitter,
  Errors,
  FileEditorInput,
  IBackend,
  IDocuments,
  IFolderTrust,
  injectable,
  IPreferenceStore,
  IStorage,
  IWorkspace,
  Paths,
  t,
} from 'mullion';
import type { Installation } from './backend/protocol';
import { foldersFromRoot } from './model/discovery';
import { Draft } from './model/draft';
import { lineOf, type Git } from './model/git';
import { Repository } from './model/repository';
import { Turns } from './model/turns';
import { RepositoryLookup, type LookupResult } from './repository-lookup';

export type Backend = typeof import('./backend');

const PROGRAM = 'mullion.git.path';
/** Opening a repository takes several processes, and a folder may hold dozens of repositories. */
const OPENED_AT_ONCE = 3;

interface Opening {
  trusted: string;
  repository: Promise<Repository>;
}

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
  /** The open repository whose work tree begins at this folder. */
  abstract at(root: string): Repository | undefined;
  /** Where many repositories wait to be opened, this one goes first. */
  abstract favour(root: string): void;
  /** Reads a work tree without opening it. Every call fails unless the folder `trusted` is trusted. */
  abstract reader(root: string, trusted: string): Git;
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
  private readonly opening = new Map<string, Opening>();
  private readonly open = new Set<Repository>();
  private readonly turns = new Turns(OPENED_AT_ONCE);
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
    return [...this.open]
      .filter(({ root }) => root !== file && file.startsWith(root) && Paths.contains(root, file))
      .sort((a, b) => b.root.length - a.root.length)[0];
  }

  at(root: string): Repository | undefined {
    return [...this.open].find((each) => each.root === root);
  }

  favour(root: string): void {
    this.turns.favour(root);
  }

  reader(root: string, trusted: string): Git {
    return async (args, { input, signal } = {}) =>
      this.backend
        .connect<Backend>()
        .read(
          { git: await this.installation(), folder: root, args, input },
          { signal, trustedFolder: trusted },
        );
  }

  installation(): Promise<Installation> {
    const command = this.preferences.getString(PROGRAM).trim() || 'git';
    const locate = async (): Promise<Installation> => {
      const found = await this.backend.connect<Backend>().locate(command);
      if (found) return found;
      throw new Error(
        t(
          'There is no program “{command}”. Install Git from git-scm.com or your system’s packages, or give its path in Preferences.',
          { command },
        ),
      );
    };
    this.located ??= locate().catch((error: unknown) => {
      this.located = undefined;
      throw error;
    });
    return this.located;
  }

  async lookAgain(): Promise<void> {
    const before = [...this.open];
    await Promise.all([...this.lookups.values()].map((lookup) => lookup.look()));
    await Promise.all(before.map((each) => this.turns.run(each.root, () => each.refresh(true))));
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
      const folders = await foldersFromRoot(this.workspace, folder);
      if (!folders) return { state: 'none' };
      const [root = folder] = folders;
      const trusted = folders.find((each) => this.trust.isTrusted(each));
      if (trusted === undefined) return { state: 'untrusted' };
      return { state: 'ready', repository: await this.share(root, trusted) };
    } catch (error) {
      return { state: 'failed', message: Errors.messageOf(error) };
    } finally {
      this.runningLookups--;
    }
  }

  /** A work tree is opened once, also for two of its subfolders that are trusted separately. */
  private share(root: string, trusted: string): Promise<Repository> {
    const known = this.opening.get(root);
    if (known && this.trust.isTrusted(known.trusted)) return known.repository;
    const opening = { trusted, repository: this.turns.run(root, () => this.openAt(root, trusted)) };
    this.opening.set(root, opening);
    opening.repository.catch(() => this.forget(root, trusted));
    return opening.repository;
  }

  private forget(root: string, trusted: string): void {
    if (this.opening.get(root)?.trusted === trusted) this.opening.delete(root);
  }

  private async openAt(root: string, trusted: string): Promise<Repository> {
    const git = this.reader(root, trusted);
    // Each path is asked for separately, since a path may have a line break in it.
    const [gitDir = '', commonDir = '', up] = await Promise.all(
      ['--git-dir', '--git-common-dir', '--show-cdup'].map((option) =>
        lineOf(git(['rev-parse', option])),
      ),
    );
    if (up)
      throw new Error(
        t('{path} is not a repository. Remove it, or run “git init” there.', {
          path: Paths.join(root, '.git'),
        }),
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
    this.open.add(repository);
    repository.changed.add(() => this.changed.fire());
    this.changed.fire();
    // An editor may be waiting for a repository that has just been made.
    for (const lookup of this.lookups.values())
      if (lookup.finding.state === 'none' && Paths.contains(root, lookup.folder))
        void lookup.look();
    return repository;
  }

  private closeUnheld(): void {
    if (this.runningLookups > 0) return;
    const held = new Set([...this.lookups.values()].map(({ repository }) => repository));
    for (const repository of this.open) {
      if (held.has(repository)) continue;
      repository.dispose();
      this.open.delete(repository);
      this.forget(repository.root, repository.location.trusted);
      this.changed.fire();
    }
  }
}
