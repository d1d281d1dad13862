// Parts stay where they were added to the DOM, so the Tab key needs the order that they show in.
import { tabbable, type FocusableElement } from 'tabbable';
import type { Composite } from '../components/composite';
import { hasOpenDialog, asElement, listen } from '../platform/dom';

/** @param groups the elements that the key goes through, in order. Those in other layers are left out. */
export function followTabKey(layer: Composite, groups: () => readonly HTMLElement[]): void {
  const { element } = layer;
  const own = (): HTMLElement[] => groups().filter((group) => element.contains(group));
  const listening = listen(element.ownerDocument, 'keydown', (event) => {
    if (!hasOpenDialog(element.ownerDocument)) followTabOrder(event, element, own);
  });
  layer.onDispose(() => listening.dispose());
}

function followTabOrder(
  event: KeyboardEvent,
  layer: HTMLElement,
  groups: () => readonly HTMLElement[],
): void {
  const from = asElement(event.target);
  if (
    event.key !== 'Tab' ||
    event.defaultPrevented ||
    event.ctrlKey ||
    event.altKey ||
    event.metaKey ||
    !from
  )
    return;
  const backward = event.shiftKey;
  const follows = (node: Node, other: Node): boolean =>
    Boolean(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

  const all = tabbable(layer.ownerDocument.body);
  const outside = all.filter((each) => !layer.contains(each));
  const order: FocusableElement[] = [
    ...outside.filter((each) => !follows(each, layer)),
    ...groups(),
    ...outside.filter((each) => follows(each, layer)),
  ];
  const stopsIn = (group: Element): FocusableElement[] => {
    const stops = [...all, ...group.querySelectorAll('iframe')].filter((each) =>
      group.contains(each),
    );
    return [...new Set(stops)].sort((a, b) => (follows(a, b) === backward ? -1 : 1));
  };
  if (backward) order.reverse();

  const index = order.findIndex((group) => group.contains(from));
  const own = order[index];
  // Within a group, the browser knows best.
  if (!own || stopsIn(own).some((stop) => stop !== from && follows(stop, from) !== backward))
    return;
  const next = [...order.slice(index + 1), ...order.slice(0, index + 1)].flatMap(stopsIn)[0];
  if (!next) return;
  event.preventDefault();
  next.focus();
}
