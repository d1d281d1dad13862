import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import { APP_ORIGIN } from '../../shared/ipc/app';
import { COMMON_JS_EXPORTS, type PluginInfo } from '../../shared/ipc/plugins';
import { setWording } from '../../shared/l10n/language';
import { formatProblem, type Manifest, type Problem } from '../../shared/manifests/manifest';
import { guarded, messageOf } from '../../shared/base/unexpected-error';
import type { Component, Token } from '../components/container';
import type { Bundle } from '../components/site-basics';
import { CoreException, failure, IStatus } from '../platform/status';
import { ImageDescriptor } from '../resources/image-descriptor';
import type { Exports, PluginRuntime } from './plugin-runtime';
import { dataOf } from '../../shared/manifests/points';

/**
 * A plugin whose code loads when it is first needed. A load that failed is tried again.
 * Not translated: what is wrong with a plugin's code is for its author.
 */
export class Plugin implements Disposable {
  readonly id: string;
  readonly manifest: Manifest;
  readonly bundle: Bundle;
  /** What ends when the plugin is reloaded or removed. */
  readonly owned: DisposableStore;
  /** Of the last attempt to load. */
  failure: unknown;
  loadTime: number | undefined;
  private readonly images = new Map<string, ImageDescriptor>();
  private exports: Exports | undefined;
  private loading: Promise<void> | undefined;
  private problems: readonly Problem[] = [];

  /**
   * @param find gives the plugins that it requires
   * @param active false for one that is to replace another, and must register no types until `activate`
   */
  constructor(
    readonly info: PluginInfo,
    private readonly runtime: PluginRuntime,
    private readonly find: (id: string) => Plugin | undefined,
    private active = true,
  ) {
    this.manifest = info.manifest;
    const { id, version } = info.manifest;
    this.id = id;
    this.owned = new DisposableStore(id);
    const getEntry = (path: string): string => {
      const names = path.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
      return `${APP_ORIGIN}/plugins/${id}/${names.map(encodeURIComponent).join('/')}`;
    };
    this.bundle = Object.freeze({ id, version, getEntry });
  }

  get isLoaded(): boolean {
    return this.exports !== undefined;
  }

  get requires(): string[] {
    return Object.keys(this.manifest.requires ?? {});
  }

  image(path: string | undefined): ImageDescriptor | undefined {
    if (path === undefined) return undefined;
    const image = this.images.get(path) ?? ImageDescriptor.createFromFile(this.bundle, path);
    this.images.set(path, image);
    return image;
  }

  /** Call it before running the plugin's code, so that a hang can be put down to it. */
  enter(): void {
    if (this.info.bundled) return;
    this.runtime.entering.fire();
    this.runtime.main.call('entering', this.id).catch(() => undefined);
  }

  async loadClass<T = object>(name: string): Promise<Component<T>> {
    await this.load();
    this.enter();
    return this.classOf(name);
  }

  /** Undefined while the plugin is not loaded. */
  exportOf(name: string): unknown {
    return (
      this.exports?.[name] ?? (this.exports?.[COMMON_JS_EXPORTS] as Exports | undefined)?.[name]
    );
  }

  /** Only for a plugin that is loaded. */
  classOf<T = object>(name: string): Component<T> {
    const exported = this.exportOf(name);
    if (typeof exported === 'function') return exported as Component<T>;
    const known = this.problems.find(({ message }) => message.includes(`"${name}"`));
    throw known
      ? this.faultOf([known])
      : failure(
          this.manifest.main
            ? `${this.id}: the export "${name}" is not a class.`
            : `${this.id}: its plugin.json names no "main" that could export "${name}".`,
          this.id,
        );
  }

  load(): Promise<void> {
    this.loading ??= this.fetch().then(
      () => {
        this.failure = undefined;
        this.runtime.attempted.fire(this.id, this.problems);
      },
      (error: unknown) => {
        this.loading = undefined;
        this.failure = error;
        this.runtime.attempted.fire(this.id, this.problems);
        throw error;
      },
    );
    return this.loading;
  }

  activate(): void {
    this.active = true;
    const { id, owned, exports } = this;
    if (!exports) return;
    this.runtime.root.types.addPlugin({ id, owned, exports: new Set(Object.values(exports)) });
    const types = dataOf(this.manifest, 'types');
    for (const { interface: name, implementation, ...options } of types) {
      guarded(() => {
        const token = this.classOf(name) as Token<unknown>;
        this.owned.add(
          this.runtime.root.types.register({
            ...options,
            pluginId: this.id,
            token,
            implementation: this.classOf(implementation),
          }),
        );
        this.owned.add(toDisposable(() => this.runtime.root.unbind(token)));
      });
    }
  }

  dispose(): void {
    this.owned.dispose();
    if (this.active && this.manifest.backend) this.runtime.main.send('stopBackend', this.id);
    // Code that is still loading must not take the place of its successor's.
    this.active = false;
  }

  /** Problems lists them as errors. The log gets a warning, since a folder that is half copied has faults too. */
  private faultOf(problems: readonly Problem[]): CoreException {
    const message = problems.map(formatProblem).join('\n') || `There is no plugin ${this.id}.`;
    return new CoreException({ severity: IStatus.WARNING, pluginId: this.id, message });
  }

  private async fetch(): Promise<void> {
    await Promise.all(this.requires.map(async (id) => this.find(id)?.load()));
    if (!this.manifest.main) return;
    const start = performance.now();
    const { moduleUrl, styleUrl, problems, wording } = await this.runtime.main.call(
      'loadPlugin',
      this.id,
    );
    this.problems = problems;
    if (!moduleUrl) throw this.faultOf(problems);

    setWording(this.id, wording);
    const style = styleUrl === undefined ? undefined : this.runtime.styles.link(styleUrl);
    try {
      this.enter();
      [this.exports] = await Promise.all([this.runtime.importModule(moduleUrl), style?.loaded]);
    } catch (error) {
      style?.dispose();
      // The browser's words for an import that is not there name neither file nor line.
      const errors = problems.filter(({ severity }) => severity === 'error');
      if (error instanceof SyntaxError && errors.length > 0) throw this.faultOf(errors);
      throw failure(
        `${this.id}: ${this.manifest.main} failed as it loaded: ${messageOf(error)}`,
        this.id,
        error,
      );
    }
    if (style) this.owned.add(style);
    this.loadTime = performance.now() - start;
    if (this.active) this.activate();
  }
}
