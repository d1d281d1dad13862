import { toDisposable, type Disposable } from '../../shared/base/disposable';
import type { Rectangle } from '../../shared/layout/geometry';

/** On an element that wants keys for itself: those that it lists, with spaces between them, or else all. */
export const OWNS_KEYS = 'data-owns-keys';

/** On an element that has the focus, but is not ready for keys. They are kept until it is, or the focus moves on. */
export const DEFERS_KEYS = 'data-defers-keys';

/**
 * The HTML attributes for {@link element}, by name. Each value is converted to a string, and an
 * attribute whose value is `undefined` is left out. Use `undefined`, not false, to turn off an
 * attribute such as `disabled`.
 */
export type Attributes = Record<string, string | number | boolean | undefined>;

/**
 * Creates an HTML element.
 * @param attributes the element's attributes, or a string with its class names
 * @param children are appended in order. A string becomes text, never markup, and `undefined` is
 *   skipped.
 * @example
 * ```ts
 * const row = element('div', 'acme-row', element('input', { type: 'checkbox' }), 'Done');
 * ```
 */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes | string = {},
  ...children: (Node | string | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (typeof attributes === 'string') made.className = attributes;
  else
    for (const [name, value] of Object.entries(attributes))
      if (value !== undefined) made.setAttribute(name, String(value));
  for (const child of children) if (child !== undefined) made.append(child);
  return made;
}

/** Undefined removes the attribute. */
export function setAttributes(target: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) target.removeAttribute(name);
    else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
  }
}

/** Leaves the element alone if it has that text already. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** Makes these the children, moving as few as it can: a moved element loses its focus. */
export function setChildren(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

const placed = new WeakMap<HTMLElement, Rectangle>();

/** Writes only what has changed since the last time. */
export function place(target: HTMLElement, { x, y, width, height }: Rectangle): void {
  const { style } = target;
  // Its owner may have set its whole style since.
  const last = style.position === 'absolute' ? placed.get(target) : undefined;
  placed.set(target, { x, y, width, height });
  if (!last) style.position = 'absolute';
  if (x !== last?.x) style.left = `${x}px`;
  if (y !== last?.y) style.top = `${y}px`;
  if (width !== last?.width) style.width = `${width}px`;
  if (height !== last?.height) style.height = `${height}px`;
}

export function listen<Type extends keyof (HTMLElementEventMap & WindowEventMap)>(
  target: EventTarget,
  type: Type,
  listener: (event: (HTMLElementEventMap & WindowEventMap)[Type]) => void,
  options?: AddEventListenerOptions,
): Disposable {
  target.addEventListener(type, listener as EventListener, options);
  return toDisposable(() => target.removeEventListener(type, listener as EventListener, options));
}

export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

/** Each window has classes of its own, so `instanceof` cannot tell. */
export function asElement(target: EventTarget | null | undefined): HTMLElement | undefined {
  return (target as Node | null | undefined)?.nodeType === Node.ELEMENT_NODE
    ? (target as HTMLElement)
    : undefined;
}

export function isTextField(target: Element | null | undefined): boolean {
  return Boolean(
    target?.matches(
      'textarea, input:not([type=checkbox], [type=radio], [type=button], [type=range])',
    ),
  );
}

export const isEditable = (target: HTMLElement | undefined): boolean =>
  isTextField(target) || target?.isContentEditable === true;

export function hasFocusWithin(container: Element): boolean {
  return container.contains(container.ownerDocument.activeElement);
}

/** Where a popup must go to be usable: all that is outside a modal dialog is inert. */
export function topLayerOf(page: Document): HTMLElement {
  return [...page.querySelectorAll<HTMLElement>('dialog[open]')].at(-1) ?? page.body;
}

export function uniqueId(): string {
  return `m-${Math.random().toString(36).slice(2)}`;
}

export const hasOpenDialog = (page: Document): boolean =>
  page.querySelector('dialog[open]') !== null;
