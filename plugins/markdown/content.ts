// The elements that show a Markdown text.
import { element, t } from 'mullion';
import { isUrl } from './references';
import { sanitise } from './sanitise';
import { toHtml } from './to-html';

export const isEmbedded = (address: string): boolean => /^data:image\//i.test(address);

/** Looking at a text must tell no server of it, so an image from the web is only a link to there. */
function replaceRemoteImage(image: HTMLImageElement): void {
  const address = image.dataset.src ?? '';
  if (!isUrl(address) || isEmbedded(address)) return;
  const isLink = /^(https?:)?\/\//i.test(address) && !image.closest('a[href]');
  const attributes = {
    class: 'markdown-remote-image',
    title: t('Images from the web are not loaded: {address}', { address }),
    href: isLink ? address : undefined,
    'data-src': address,
  };
  image.replaceWith(element(isLink ? 'a' : 'span', attributes, image.alt || address));
}

function addCheckBox(item: HTMLElement): void {
  const box = element('input', { type: 'checkbox', 'aria-label': t('Done') });
  Object.assign(box, { disabled: true, checked: item.dataset.task === 'done' });
  const first = item.firstElementChild;
  const isLoose = first?.tagName === 'P' && !first.previousSibling?.textContent?.trim();
  (isLoose ? first : item).prepend(box);
}

/** Its images have no source yet. */
export function contentOf(text: string): DocumentFragment {
  const content = sanitise(toHtml(text));
  content.querySelectorAll('img').forEach(replaceRemoteImage);
  content.querySelectorAll<HTMLElement>('li[data-task]').forEach(addCheckBox);
  for (const link of content.querySelectorAll('a[href^="//"]'))
    link.setAttribute('href', `https:${link.getAttribute('href')}`);
  return content;
}

/**
 * Shows new content. The images that stay are the same elements as before, so that they do not blink,
 * and what the reader has unfolded stays so.
 */
export function replaceContent(article: HTMLElement, content: DocumentFragment): void {
  article.ownerDocument.adoptNode(content);
  const keyOf = ({ dataset }: HTMLElement): string => `${dataset.src}\n${dataset.srcset}`;
  const shown = new Map<string, HTMLImageElement[]>();
  for (const image of article.querySelectorAll('img')) {
    const alike = shown.get(keyOf(image));
    if (alike) alike.push(image);
    else shown.set(keyOf(image), [image]);
  }
  for (const image of content.querySelectorAll('img')) {
    const old = shown.get(keyOf(image))?.shift();
    if (!old) continue;
    for (const name of old.getAttributeNames())
      if (!name.startsWith('src') && !image.hasAttribute(name)) old.removeAttribute(name);
    for (const { name, value } of image.attributes) old.setAttribute(name, value);
    image.replaceWith(old);
  }

  const folds = article.querySelectorAll('details');
  content.querySelectorAll('details').forEach((fold, index) => {
    const old = folds[index];
    fold.dataset.written = String(fold.open);
    if (old?.dataset.written === fold.dataset.written) fold.open = old.open;
  });
  article.replaceChildren(content);
}
