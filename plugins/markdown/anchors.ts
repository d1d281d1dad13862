// The places in a text that a link can name.
import Slugger from 'github-slugger';

/** An editor that can go to a heading or an anchor. */
export abstract class IAnchored {
  static readonly methods: readonly string[] = ['revealAnchor'];
  /** False if the text has none of this name. */
  abstract revealAnchor(name: string): Promise<boolean>;
}

/** Without an anchor of their own, these mean the start of the text. */
const TOP = ['', 'top', 'readme'];

/** Code hosts put the prefix before every id, and some links are written with it. */
const normalizeAnchor = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/^user-content-/, '');

/** The heading with this slug, or the element with this id or name, in what `contentOf` has made. */
export function findAnchor(content: ParentNode, name: string): Element | undefined {
  const slugger = new Slugger();
  const anchors: [name: string, element: Element][] = [];
  const places = 'h1, h2, h3, h4, h5, h6, [data-id], a[data-name]';
  for (const each of content.querySelectorAll<HTMLElement>(places)) {
    const slug = /^H\d$/.test(each.tagName) ? slugger.slug(titleOf(each)) : undefined;
    for (const known of [each.dataset.id, each.dataset.name, slug])
      if (known) anchors.push([known, each]);
  }
  const wanted = normalizeAnchor(name);
  const found =
    anchors.find(([known]) => known === name) ??
    anchors.find(([known]) => normalizeAnchor(known) === wanted);
  return (
    found?.[1] ?? (TOP.includes(wanted) ? (content.firstElementChild ?? undefined) : undefined)
  );
}

/** The text that stands in for an image is no part of it. */
function titleOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent ?? '';
  const isImage = (node as Element).hasAttribute('data-src');
  return isImage ? '' : [...node.childNodes].map(titleOf).join('');
}

/** The line of the source at which an element, or the block around it, begins. */
export function lineOf(element: Element): number {
  const block = element.closest('[data-line]') ?? element.querySelector('[data-line]');
  return Number(block?.getAttribute('data-line')) || 1;
}

/** Returns the last block that begins at or before this line of the source. */
export function blockAt(content: ParentNode, line: number): Element | undefined {
  let found = content.firstElementChild ?? undefined;
  let foundLine = 0;
  for (const block of content.querySelectorAll('[data-line]')) {
    const start = lineOf(block);
    if (start > foundLine && start <= line) {
      found = block;
      foundLine = start;
    }
  }
  return found;
}
