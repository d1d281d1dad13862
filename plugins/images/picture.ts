import { element, Paths, t, type Disposable, type IWorkspace, type Point } from 'mullion';

/** What a browser gives an SVG that states no size. */
const DEFAULT_SIZE: Point = { x: 300, y: 150 };

/** A file's image, ready to show. Disposing it frees its bytes. */
export interface Picture extends Disposable {
  /** The only way that the file is ever shown: an SVG in an `<img>` runs no script and fetches nothing. */
  readonly image: HTMLImageElement;
  readonly size: Point;
  readonly bytes: number;
  readonly isVector: boolean;
}

/** Rejects with a message for the user. */
export async function loadPicture(workspace: IWorkspace, path: string): Promise<Picture> {
  const name = Paths.basename(path);
  const content = await workspace.readBytes(path);
  if (content.length === 0) throw new Error(t('{name} is empty.', { name }));
  const isVector = /\.svg$/i.test(name);
  // The browser tells the other formats by their content.
  const type = isVector ? 'image/svg+xml' : 'application/octet-stream';
  const url = URL.createObjectURL(new Blob([content as Uint8Array<ArrayBuffer>], { type }));
  const dispose = (): void => URL.revokeObjectURL(url);
  // A drag would take the address out of the <img>.
  const image = element('img', { src: url, alt: name, draggable: false });
  const loaded = await new Promise<boolean>((resolve) => {
    image.addEventListener('load', () => resolve(true), { once: true });
    image.addEventListener('error', () => resolve(false), { once: true });
  });
  if (!loaded) {
    dispose();
    throw new Error(
      t('{name} is not an image that can be shown. It may be damaged, or of another format.', {
        name,
      }),
    );
  }
  const size = {
    x: image.naturalWidth || DEFAULT_SIZE.x,
    y: image.naturalHeight || DEFAULT_SIZE.y,
  };
  return { image, size, bytes: content.length, isVector, dispose };
}
