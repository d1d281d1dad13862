import type { Disposable } from '../../shared/disposable';
import { element } from '../platform/dom';

/** The sheets that came with the page, for plugins that have not asked for them yet. */
const early = new Map(
  [...document.querySelectorAll<HTMLLinkElement>('link[data-early]')].map((link) => [
    link.href,
    link,
  ]),
);

export function linkStyle(href: string): Disposable & { loaded?: Promise<unknown> } {
  const present = early.get(href);
  early.delete(href);
  if (present) return { dispose: () => present.remove() };
  const link = document.head.appendChild(element('link', { rel: 'stylesheet', href }));
  return {
    dispose: () => link.remove(),
    loaded: new Promise((resolve) => (link.onload = link.onerror = resolve)),
  };
}

/** Call it when the first parts are made. What is left is of plugins that are turned off, replaced or not needed. */
export function dropUnusedStyles(): void {
  for (const link of early.values()) link.remove();
  early.clear();
}
