import type { Composite } from 'mullion';

/** Makes an element that belongs to the composite's window. Text among the children stays text. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  { element }: Composite,
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(element.ownerDocument.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Lays a wizard out: a sentence on what Finish will do, and the controls below it. */
export function fillPage(parent: Composite, purpose: string, ...controls: HTMLElement[]): void {
  parent.element.classList.add('transfer-page');
  parent.element.append(create(parent, 'p', { className: 'm-muted' }, purpose), ...controls);
}
