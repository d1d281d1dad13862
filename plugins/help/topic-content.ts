// The elements that show a topic.
import { element, t } from 'mullion';
import { imageUrlOf, targetOf } from './addresses';
import type { Book, Topic } from './book';

export const linkTo = ({ id, title }: Topic): HTMLElement =>
  element('a', { href: `help:${encodeURIComponent(id)}` }, title);

/** @param html from `parseTopic` */
export function contentOf(html: string, topic: Topic, book: Book): DocumentFragment {
  // A template loads no image, so none is asked for before its address has been looked at.
  const template = element('template');
  template.innerHTML = html;
  const { content } = template;
  for (const link of content.querySelectorAll('a')) prepareLink(link, topic, book);
  for (const image of content.querySelectorAll('img')) prepareImage(image, topic);
  for (const wide of content.querySelectorAll('pre, table')) {
    const scroller = content.ownerDocument.createElement('div');
    scroller.className = 'help-scroller';
    scroller.tabIndex = 0;
    wide.replaceWith(scroller);
    scroller.append(wide);
  }
  if (content.firstElementChild?.tagName !== 'H1')
    content.prepend(element('h1', {}, topic.title), '\n');
  return content;
}

/** Resolves when all images have their sizes. One that cannot be loaded gives way to its description. */
export async function imagesLoaded(article: HTMLElement): Promise<void> {
  const loading = [...article.querySelectorAll('img')].map(async (image) => {
    if (!image.complete)
      await new Promise((resolve) => {
        image.addEventListener('load', resolve);
        image.addEventListener('error', resolve);
      });
    if (image.naturalWidth === 0) replaceImage(image, t('This image is missing or damaged.'));
  });
  await Promise.all(loading);
}

/** A link to a tool that the product lacks reads as ordinary text. */
function prepareLink(link: HTMLAnchorElement, topic: Topic, book: Book): void {
  const target = targetOf(link.getAttribute('href') ?? '', topic, book);
  if (!target) return link.replaceWith(...link.childNodes);
  link.dataset.kind = target.kind;
  if (target.kind === 'web') link.title ||= target.url;
  if (target.kind === 'command') link.title ||= t('Runs the command {id}', { id: target.id });
}

function prepareImage(image: HTMLImageElement, topic: Topic): void {
  const url = imageUrlOf(image.getAttribute('src') ?? '', topic);
  // The browser would go on showing the image that the plugin had before it was updated.
  if (url) image.src = url.startsWith('data:') ? url : `${url}?${Date.now()}`;
  else replaceImage(image, t('The help shows only images from its plugins’ own folders.'));
}

function replaceImage(image: HTMLImageElement, reason: string): void {
  image.replaceWith(
    element('span', { class: 'help-no-image', title: reason }, image.alt || reason),
  );
}
