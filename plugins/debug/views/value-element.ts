import { element, Errors } from 'mullion';
import type { Value } from '../protocol/values';

/** A value that unfolds, for the console and for hovers. */
export function valueElement(value: Value, showsName = true): HTMLElement {
  const { name, value: text } = value.variable;
  const line = [
    showsName ? element('span', 'debug-name', text === '' ? name : `${name} = `) : undefined,
    text,
  ];
  if (!value.hasChildren) return element('div', 'debug-value', ...line);
  const details = element('details', 'debug-value', element('summary', {}, ...line));
  const fill = (): Promise<void> =>
    value.getChildren().then(
      (children) => details.append(...children.map((child) => valueElement(child))),
      (error: unknown) =>
        details.append(element('div', 'debug-value m-error-text', Errors.messageOf(error))),
    );
  details.addEventListener('toggle', () => void fill(), { once: true });
  return details;
}
