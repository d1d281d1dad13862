import minus from 'lucide-static/icons/minus.svg';
import plus from 'lucide-static/icons/plus.svg';
import undo from 'lucide-static/icons/undo-2.svg';
import {
  FileEditorInput,
  ImageDescriptor,
  IWorkspace,
  Lifetime,
  type Encoding,
  type IContainer,
} from 'mullion';
import type { DifferenceAction, FixedSide, Sides } from 'plugin:mullion.compare';
import { deskAt } from './actions/desk';
import { discardHunk, stageHunk, unstageHunk } from './actions/hunks';
import type { Diff } from './model/diff';
import { lineOf, shortId } from './model/git';
import { allChanges } from './model/status';
import { INDEX, readVersion, withPlainLineEnds } from './model/versions';
import { nameOf } from './model/wording';
import { IRepositories } from './repositories';

const action = (label: string, image: string, run: DifferenceAction['run']): DifferenceAction => ({
  label,
  image: ImageDescriptor.createFromURL(image),
  run,
});

export async function sidesOf(
  { folder, path, from = path, of }: Diff,
  site: IContainer,
): Promise<Sides> {
  const desk = await deskAt(
    site,
    site.get(IRepositories).hold(folder, site.get(Lifetime).signal),
    'own',
  );
  const [{ repository }, workspace, fileName] = [desk, site.get(IWorkspace), nameOf(path)];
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
      left: side(parent ? shortId(parent) : 'Before', () => parent, from),
      right: side(shortId(of), () => of, path),
    };
  }

  const onDidChange: Sides['onDidChange'] = (listener) => {
    const keyOf = (): string =>
      `${head()} ${allChanges(repository.status).find((each) => each.path === path && each.group === 'staged')?.blob}`;
    let key = keyOf();
    return repository.changed.add(() => key !== (key = keyOf()) && listener());
  };
  if (of === 'staged') {
    const unstage = action('Unstage this change', minus, (difference) =>
      unstageHunk(desk, path, from, difference),
    );
    return {
      fileName,
      onDidChange,
      left: side('HEAD', head, from),
      right: side('Staged', () => INDEX, path),
      actions: [unstage],
    };
  }

  const document = await workspace.openDocument(new FileEditorInput(repository.fileOf(path)));
  const encoding = (): Encoding => document.getFormat().encoding;
  const stage = action('Stage this change', plus, (difference) =>
    stageHunk(desk, path, document, difference),
  );
  const discard = action('Discard this change', undo, (difference) =>
    discardHunk(desk, path, document, difference),
  );
  return {
    fileName,
    onDidChange,
    right: { label: 'Your file', document },
    ...(of === 'all'
      ? { left: side('HEAD', head, from, encoding), actions: [discard] }
      : { left: side('Staged', () => INDEX, from, encoding), actions: [discard, stage] }),
  };
}
