import { element, type Composite } from 'mullion';

/** Lays a wizard out: a sentence on what Finish will do, and the controls below it. */
export function fillPage(parent: Composite, purpose: string, ...controls: HTMLElement[]): void {
  parent.element.classList.add('transfer-page');
  parent.element.append(element('p', 'm-muted', purpose), ...controls);
}
