import { toDisposable, type Disposable, type DisposableStore } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import { Paths } from '../../shared/base/paths';
import type { IMarker, IMarkers } from '../contracts/markers';
import { failure } from '../platform/status';

type NewMarker = Omit<IMarker, 'type' | 'path'>;

export class Markers implements IMarkers {
  readonly #byFile = new Map<string, readonly IMarker[]>();
  readonly #changed = new Emitter();
  /** Who has set the markers last, by their type and path. The workbench's own have no entry. */
  readonly #owners = new Map<string, Map<string, object>>();
  #announcing = false;
  #hidden: readonly string[] = [];

  /** The markers that are set through it end with the store, unless another has replaced them by then. */
  viewFor(owned: DisposableStore): IMarkers {
    let hasEnded = false;
    owned.add(
      toDisposable(() => {
        hasEnded = true;
        for (const [type, byPath] of this.#owners)
          for (const [path, owner] of byPath) if (owner === owned) this.setMarkers(type, path, []);
      }),
    );
    return {
      // A check may finish after its part has ended. Its markers are then ignored.
      setMarkers: (type, file, markers) => {
        if (!hasEnded) this.#set(type, file, markers, owned);
      },
      getMarkers: (under) => this.getMarkers(under),
      onDidChange: (listener) => owned.track(this.onDidChange(listener)),
    };
  }

  setMarkers(type: string, file: string, markers: readonly NewMarker[]): void {
    this.#set(type, file, markers, undefined);
  }

  #set(type: string, file: string, markers: readonly NewMarker[], owner: object | undefined): void {
    // Not translated: it is for the plugin's author.
    if (!Paths.isAbsolute(file))
      throw failure(`A marker needs an absolute path, not ${JSON.stringify(file)}.`);
    const path = Paths.join(file);
    const owners = this.#owners.get(type) ?? new Map<string, object>();
    if (owner && markers.length > 0) this.#owners.set(type, owners.set(path, owner));
    else owners.delete(path);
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
