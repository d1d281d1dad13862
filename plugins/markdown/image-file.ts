import { Errors, t, type Disposable, type IWorkspace } from 'mullion';
import type { Location, Locator } from './locator';

export type ImageWorkspace = Pick<IWorkspace, 'readBytes' | 'watchFile'>;

const MAX_BYTES = 100_000_000;

/** The file that one image's address stands for, as a URL that follows it when it changes, comes or goes. */
export class ImageFile implements Disposable {
  /** Undefined until the file is read, and while there is a problem. */
  url: string | undefined;
  problem: string | undefined;
  private readonly watches = new Map<string, Disposable>();
  /** Of the content. A watch also fires when nothing has changed. */
  private digest: string | undefined;
  private blobUrl: string | undefined;
  private loadCount = 0;

  constructor(
    private readonly address: string,
    private readonly locator: Pick<Locator, 'locate'>,
    private readonly workspace: ImageWorkspace,
    private readonly changed: () => void,
  ) {
    void this.load();
  }

  dispose(): void {
    this.loadCount++;
    this.watch([]);
    if (this.blobUrl) URL.revokeObjectURL(this.blobUrl);
  }

  private async load(): Promise<void> {
    this.loadCount++;
    const loadId = this.loadCount;
    try {
      const location = await this.locator.locate(this.address);
      if (loadId !== this.loadCount) return;
      this.watch(location.candidates);
      const bytes = await this.read(location);
      const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)).join();
      if (loadId !== this.loadCount || digest === this.digest) return;
      // The browser tells every other format by its content.
      const isSvg = /\.svg$/i.test(location.path);
      const blob = new Blob([bytes], { type: isSvg ? 'image/svg+xml' : '' });
      this.digest = digest;
      this.show(URL.createObjectURL(blob), isSvg ? location.fragment : '', undefined);
    } catch (error) {
      const message = Errors.messageOf(error);
      if (loadId !== this.loadCount || message === this.problem) return;
      this.digest = undefined;
      this.show(undefined, '', message);
    }
  }

  private async read({ path, info }: Location): Promise<Uint8Array<ArrayBuffer>> {
    if (!info) throw new Error(t('There is no file {path}.', { path }));
    if (info.kind !== 'file') throw new Error(t('{path} is not a file.', { path }));
    if (info.size > MAX_BYTES)
      throw new Error(t('{path} has over {limit, number} bytes.', { path, limit: MAX_BYTES }));
    return new Uint8Array(await this.workspace.readBytes(path));
  }

  /** @param view names a part of an SVG */
  private show(blobUrl: string | undefined, view: string, problem: string | undefined): void {
    const old = this.blobUrl;
    this.blobUrl = blobUrl;
    this.url = blobUrl && view ? new URL(`#${view}`, blobUrl).href : blobUrl;
    this.problem = problem;
    this.changed();
    if (old) URL.revokeObjectURL(old);
  }

  private watch(paths: readonly string[]): void {
    for (const [path, watch] of this.watches) {
      if (paths.includes(path)) continue;
      watch.dispose();
      this.watches.delete(path);
    }
    for (const path of paths)
      if (!this.watches.has(path))
        this.watches.set(
          path,
          this.workspace.watchFile(path, () => void this.load()),
        );
  }
}
