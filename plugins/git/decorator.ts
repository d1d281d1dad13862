import {
  FileResource,
  injectable,
  type Decoration,
  type Disposable,
  type IDecorator,
} from 'mullion';
import { IGNORED, marksByPath, type Mark } from './model/marks';
import { isIgnored, type Status } from './model/status';
import { IRepositories } from './repositories';

/** Marks changed files and their folders, and dims ignored ones. */
@injectable()
export class GitDecorator implements IDecorator {
  private readonly marks = new WeakMap<Status, Map<string, Mark>>();

  constructor(private readonly repositories: IRepositories) {}

  decorate(element: unknown): Decoration | undefined {
    if (!(element instanceof FileResource)) return undefined;
    // The folder of a repository that lies in no other says whether it holds changes.
    const repository =
      this.repositories.containing(element.path) ?? this.repositories.at(element.path);
    if (!repository) return undefined;
    const { status } = repository;
    const path = repository.pathOf(element.path);
    const marks = this.marks.get(status) ?? marksByPath(status);
    this.marks.set(status, marks);
    return marks.get(path) ?? (isIgnored(status, path) ? IGNORED : undefined);
  }

  onDidChange(listener: () => void): Disposable {
    return this.repositories.changed.add(listener);
  }
}
