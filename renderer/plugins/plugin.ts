import { APP_ORIGIN, type PluginInfo } from '../../shared/ipc';
import { formatProblem, type Manifest, type Problem } from '../../shared/manifest';
import { guarded, messageOf } from '../../shared/unexpected-error';
import type { Component, Token } from '../components/container';
import type { Bundle } from '../components/site-basics';
import { registerType } from '../components/type-registry';
import { element } from '../platform/dom';
import { callHost } from '../platform/host';
import { failure } from '../platform/status';
import { ImageDescriptor } from '../resources/image-descriptor';

type Exports = Record<string, unknown>;

export interface PluginSurroundings {
  find(id: string): Plugin | undefined;
  /** After each attempt to compile, with all that is wrong with the plugin's code. */
  compiled(plugin: Plugin, problems: readonly Problem[]): void;
}

/** A plugin whose code loads when it is first needed. A load that failed is tried again. */
export class Plugin {
  readonly id: string;
  readonly manifest: Manifest;
  readonly bundle: Bundle;
  private exports: Exports | undefined;
  private loading: Promise<void> | undefined;
  private problems: readonly Problem[] = [];

  constructor(
    readonly info: PluginInfo,
    private readonly surroundings: PluginSurroundings,
  ) {
    const { id, version } = (this.manifest = info.manifest);
    this.id = id;
    const getEntry = (path: string): string => {
      const names = path.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
      return `${APP_ORIGIN}/plugins/${id}/${names.map(encodeURIComponent).join('/')}`;
    };
    this.bundle = Object.freeze({ id, version, getEntry });
  }

  get isLoaded(): boolean {
    return this.exports !== undefined;
  }

  image(path: string | undefined): ImageDescriptor | undefined {
    return path === undefined ? undefined : ImageDescriptor.createFromFile(this.bundle, path);
  }

  async loadClass<T = object>(name: string): Promise<Component<T>> {
    await this.load();
    return this.classOf(name);
  }

  /** Only for a plugin that is loaded. */
  classOf<T = object>(name: string): Component<T> {
    const exported = this.exports?.[name];
    if (typeof exported === 'function') return exported as Component<T>;
    const known = this.problems.find(({ message }) => message.includes(`"${name}"`));
    throw failure(
      known ? formatProblem(known) : `${this.id}: the export "${name}" is not a class.`,
      this.id,
    );
  }

  load(): Promise<void> {
    this.loading ??= this.fetch().catch((error: unknown) => {
      this.loading = undefined;
      throw error;
    });
    return this.loading;
  }

  private async fetch(): Promise<void> {
    await Promise.all(
      Object.keys(this.manifest.requires ?? {}).map(async (id) =>
        this.surroundings.find(id)?.load(),
      ),
    );
    if (!this.manifest.main) return;
    const { moduleUrl, styleUrl, problems } = await callHost('loadPlugin', this.id);
    this.surroundings.compiled(this, (this.problems = problems));
    if (!moduleUrl) throw failure(problems.map(formatProblem).join('\n'), this.id);

    const style = styleUrl === undefined ? undefined : linkStyle(styleUrl);
    try {
      [this.exports] = await Promise.all([import(moduleUrl) as Promise<Exports>, style?.loaded]);
    } catch (error) {
      style?.link.remove();
      throw failure(
        `${this.id}: ${this.manifest.main} failed as it loaded: ${messageOf(error)}`,
        this.id,
        error,
      );
    }
    for (const { interface: token, implementation, ...options } of this.manifest.types ?? []) {
      guarded(() =>
        registerType({
          ...options,
          pluginId: this.id,
          token: this.classOf(token) as Token<unknown>,
          implementation: this.classOf(implementation),
        }),
      );
    }
  }
}

function linkStyle(href: string): { link: HTMLElement; loaded: Promise<unknown> } {
  const link = document.head.appendChild(element('link', { rel: 'stylesheet', href }));
  return { link, loaded: new Promise((resolve) => (link.onload = link.onerror = resolve)) };
}
