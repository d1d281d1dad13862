import type { Disposable } from 'mullion';
import { isEmbedded } from './content';
import { ImageFile, type ImageWorkspace } from './image-file';
import type { Locator } from './locator';
import { candidatesOf, isUrl } from './references';

interface Use {
  file: ImageFile;
  elements: HTMLElement[];
}

function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Gives the images of a preview their sources. It holds each file for as long as an image names it. */
export class Pictures implements Disposable {
  /** By address. */
  private readonly uses = new Map<string, Use>();
  private folder: string | undefined;

  constructor(private readonly workspace: ImageWorkspace) {}

  /** Call it whenever the article has new content. Without a locator, no file shows. */
  show(article: HTMLElement, locator: Locator | undefined): void {
    if (locator?.folder !== this.folder) this.dispose();
    this.folder = locator?.folder;
    for (const use of this.uses.values()) use.elements = [];
    for (const element of article.querySelectorAll<HTMLElement>('img, picture > source')) {
      const { src = '', srcset = '' } = element.dataset;
      for (const address of [src, ...candidatesOf(srcset).map((each) => each.address)])
        if (locator && address && !isUrl(address))
          this.useOf(address, locator).elements.push(element);
      this.update(element);
    }
    for (const [address, { file, elements }] of this.uses) {
      if (elements.length > 0) continue;
      file.dispose();
      this.uses.delete(address);
    }
  }

  dispose(): void {
    for (const { file } of this.uses.values()) file.dispose();
    this.uses.clear();
  }

  private useOf(address: string, locator: Locator): Use {
    const changed = (): void => use.elements.forEach((element) => this.update(element));
    const use: Use = this.uses.get(address) ?? {
      file: new ImageFile(address, locator, this.workspace, changed),
      elements: [],
    };
    this.uses.set(address, use);
    return use;
  }

  private update(element: HTMLElement): void {
    const urlOf = (address: string): string | undefined =>
      isEmbedded(address) ? address : this.uses.get(address)?.file.url;
    const { src = '', srcset = '' } = element.dataset;
    const candidates = candidatesOf(srcset).flatMap(({ address, descriptor }) => {
      const url = urlOf(address);
      return url && /^([\d.]+[wx])?$/.test(descriptor) ? `${url} ${descriptor}` : [];
    });
    setAttribute(element, 'srcset', candidates.join(', '));
    if (element.tagName !== 'IMG') return;
    setAttribute(element, 'src', urlOf(src));

    const problem = this.uses.get(src)?.file.problem;
    element.toggleAttribute('data-missing', problem !== undefined);
    element.dataset.title ??= element.title;
    setAttribute(element, 'title', problem ?? element.dataset.title);
  }
}
