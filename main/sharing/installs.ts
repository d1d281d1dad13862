import type { IncomingPlugin } from '../../shared/ipc/plugins';
import { t } from '../../shared/l10n/translate';
import type { Product } from '../../shared/manifests/product';
import type { UserEnvironment } from '../environment/user-environment';
import type { PluginSource } from '../manifests/discovery';
import type { createPlugin } from '../scaffolds/new-plugin';
import type { Installation, Installer } from './installer';
import type { registryOptions } from './npm-config';

interface InstallTools {
  Installer: typeof Installer;
  createPlugin: typeof createPlugin;
  registryOptions: typeof registryOptions;
}

export function requireUserPlugins({ name, userPlugins }: Product): void {
  if (!userPlugins)
    throw new Error(t('{name} does not take other plugins than its own.', { name }));
}

/** What the window asks to have made, installed or removed. The code for it loads with the first request. */
export class Installs {
  private readonly open = new Map<
    number,
    { controller: AbortController; ready: Promise<Installation> }
  >();

  constructor(
    private readonly product: Product,
    private readonly sources: readonly PluginSource[],
    private readonly folder: string,
    private readonly environment: Pick<UserEnvironment, 'get'>,
    private readonly loadTools: () => Promise<InstallTools>,
    private readonly changed: (folders: string[]) => Promise<void>,
  ) {}

  async create(folder: string): Promise<void> {
    await (await this.tools()).createPlugin(folder);
    await this.changed([folder]);
  }

  async prepare(request: number, spec: string | undefined): Promise<IncomingPlugin[]> {
    const controller = new AbortController();
    const ready = this.installer().then((installer) => installer.prepare(spec, controller.signal));
    this.open.set(request, { controller, ready });
    return (await ready).incoming;
  }

  async finish(request: number, isWanted: boolean): Promise<void> {
    const { controller, ready } = this.open.get(request) ?? {};
    this.open.delete(request);
    if (!isWanted) controller?.abort();
    const installation = await ready?.catch(() => undefined);
    try {
      if (isWanted && installation) await this.changed(installation.commit());
    } finally {
      await installation?.discard();
    }
  }

  async uninstall(id: string): Promise<void> {
    await (await this.installer()).uninstall(id);
    await this.changed([this.folder]);
  }

  private tools() {
    requireUserPlugins(this.product);
    return this.loadTools();
  }

  private async installer() {
    const { Installer, registryOptions } = await this.tools();
    return new Installer(this.sources, this.folder, async () =>
      registryOptions(await this.environment.get()),
    );
  }
}
