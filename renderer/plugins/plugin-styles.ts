import type { Disposable } from '../../shared/base/disposable';
import { element } from '../platform/dom';

/** The plugins' style sheets in the first window, which the others mirror. */
export class PluginStyles {
  /** The sheets that came with the page, for plugins that have not asked for them yet. */
  private readonly early: Map<string, HTMLLinkElement>;

  constructor(private readonly page: Document) {
    const links = [...page.querySelectorAll<HTMLLinkElement>('link[data-early]')];
    this.early = new Map(links.map((link) => [link.href, link]));
  }

  link(href: string): Disposable & { loaded?: Promise<unknown> } {
    const present = this.early.get(href);
    this.early.delete(href);
    if (present) return { dispose: () => present.remove() };
    const link = this.page.head.appendChild(element('link', { rel: 'stylesheet', href }));
    return {
      dispose: () => link.remove(),
      loaded: new Promise((resolve) => {
        link.onload = resolve;
        link.onerror = resolve;
      }),
    };
  }

  /** Call it when the first parts are made. What is left is of plugins that are turned off, replaced or not needed. */
  dropUnused(): void {
    for (const link of this.early.values()) link.remove();
    this.early.clear();
  }
}
