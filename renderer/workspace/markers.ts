import type { Disposable } from '../../shared/disposable';
import { Emitter } from '../../shared/listeners';
import { Paths } from '../../shared/paths';
import type { IMarker, IMarkers } from '../contracts/markers';
import { failure } from '../platform/status';

export class Markers implements IMarkers {
  readonly #byFile = new Map<string, readonly IMarker[]>();
  readonly #changed = new Emitter();
  #announcing = false;
  #hidden: readonly string[] = [];

  setMarkers(type: string, file: string, markers: readonly Omit<IMarker, 'type' | 'path'>[]): void {
    if (!Paths.isAbsolute(file))
      throw failure(`A marker needs an absolute path, not ${JSON.stringify(file)}.`);
    const path = Paths.join(file);
    const before = this.#byFile.get(path) ?? [];
    const others = before.filter((marker) => marker.type !== type);
    if (markers.length === 0 && others.length === before.length) return;
    const all = [
      ...others,
      ...markers.map((marker) => Object.freeze(Object.assign({}, marker, { type, path }))),
    ];
    if (all.length > 0) this.#byFile.set(path, all);
    else this.#byFile.delete(path);
    this.#announce();
  }

  /** The markers of these files are kept, and not given. It replaces the earlier list. */
  hideFiles(paths: readonly string[]): void {
    if (paths.join('\0') === this.#hidden.join('\0')) return;
    this.#hidden = paths;
    this.#announce();
  }

  #announce(): void {
    // A checker sets the markers of many files in one go.
    if (this.#announcing) return;
    this.#announcing = true;
    queueMicrotask(() => {
      this.#announcing = false;
      this.#changed.fire();
    });
  }

  getMarkers(under?: string): readonly IMarker[] {
    return [...this.#byFile].flatMap(([path, markers]) =>
      (under === undefined || Paths.contains(under, path)) && !this.#hidden.includes(path)
        ? markers
        : [],
    );
  }

  onDidChange(listener: () => void): Disposable {
    return this.#changed.add(listener);
  }
}
