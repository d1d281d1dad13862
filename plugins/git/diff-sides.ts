import minus from 'lucide-static/icons/minus.svg';
import plus from 'lucide-static/icons/plus.svg';
import undo from 'lucide-static/icons/undo-2.svg';
import {
  FileEditorInput,
  ImageDescriptor,
  injectable,
  IWorkspace,
  t,
  type Encoding,
} from 'mullion';
import type { DifferenceAction, FixedSide, Sides } from 'plugin:mullion.compare';
import { HunkActions } from './actions/hunk-actions';
import type { Diff } from './model/diff';
import { lineOf, shortId } from './model/git';
import { allChanges } from './model/status';
import { INDEX, readVersion, withPlainLineEnds } from './model/versions';
import { nameOf } from './model/wording';
import { RepositoryFinder } from './repository-finder';

const action = (label: string, image: string, run: DifferenceAction['run']): DifferenceAction => ({
  label,
  image: ImageDescriptor.createFromURL(image),
  run,
});

/** Gives the compare editor the two versions of a file, and the buttons at each difference. */
@injectable()
export class DiffSides {
  constructor(
    private readonly finder: RepositoryFinder,
    private readonly hunks: HunkActions,
    private readonly workspace: IWorkspace,
  ) {}

  async open({ folder, path, from = path, of }: Diff): Promise<Sides> {
    const { workspace, hunks } = this;
    const repository = await this.finder.ofFolder(folder);
    const fileName = nameOf(path);
    const side = (
      label: string,
      revision: () => string | undefined,
      name: string,
      encoding?: () => Encoding,
    ): FixedSide => ({
      label,
      async read() {
        const at = revision();
        const version =
          at === undefined
            ? undefined
            : await readVersion(repository.git, workspace, at, name, encoding?.());
        return withPlainLineEnds(version?.text ?? '');
      },
    });
    const head = (): string | undefined => repository.status.head;

    if (!['unstaged', 'staged', 'all'].includes(of)) {
      const parent = await lineOf(repository.git(['rev-parse', '--verify', '--quiet', `${of}^`]));
      return {
        fileName,
        left: side(parent ? shortId(parent) : t('Before'), () => parent, from),
        right: side(shortId(of), () => of, path),
      };
    }

    const onDidChange: Sides['onDidChange'] = (listener) => {
      const keyOf = (): string => {
        const staged = allChanges(repository.status).find(
          (each) => each.path === path && each.group === 'staged',
        );
        return `${head()} ${staged?.blob}`;
      };
      let key = keyOf();
      return repository.changed.add(() => {
        const before = key;
        key = keyOf();
        if (key !== before) listener();
      });
    };
    if (of === 'staged') {
      const unstage = action(t('Unstage this change'), minus, (difference) =>
        hunks.unstageHunk(repository, path, from, difference),
      );
      return {
        fileName,
        onDidChange,
        left: side('HEAD', head, from),
        right: side(t('Staged'), () => INDEX, path),
        actions: [unstage],
      };
    }

    const document = await workspace.openDocument(new FileEditorInput(repository.fileOf(path)));
    const encoding = (): Encoding => document.getFormat().encoding;
    const stage = action(t('Stage this change'), plus, (difference) =>
      hunks.stageHunk(repository, path, document, difference),
    );
    const discard = action(t('Discard this change'), undo, (difference) =>
      hunks.discardHunk(repository, path, document, difference),
    );
    return {
      fileName,
      onDidChange,
      right: { label: t('Your file'), document },
      ...(of === 'all'
        ? { left: side('HEAD', head, from, encoding), actions: [discard] }
        : { left: side(t('Staged'), () => INDEX, from, encoding), actions: [discard, stage] }),
    };
  }
}
