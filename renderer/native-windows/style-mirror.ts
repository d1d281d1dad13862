import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import { element, listen, setChildren, setText } from '../platform/dom';

/**
 * Keeps another window's styles equal to the first window's. The rules are copied as text, since a
 * linked sheet would load only after that window's first paint.
 */
export function mirrorStyles(target: Document): Disposable {
  const holder = target.head.appendChild(element('div'));
  const copies = new WeakMap<StyleSheet, HTMLStyleElement>();
  const copy = (): void => {
    const styles = [...document.styleSheets].map((sheet) => {
      const known = copies.get(sheet);
      const style = known ?? element('style');
      if (!known || !sheet.href) setText(style, rulesOf(sheet));
      copies.set(sheet, style);
      return style;
    });
    setChildren(holder, styles);
  };
  copy();

  const mirroring = new DisposableStore();
  const observer = new MutationObserver((changes) => {
    if (changes.some((change) => change.target.nodeName !== 'TITLE')) copy();
  });
  observer.observe(document.head, { childList: true, subtree: true, characterData: true });
  mirroring.add(toDisposable(() => observer.disconnect()));
  mirroring.add(listen(document.head, 'load', copy, { capture: true }));
  return mirroring;
}

function rulesOf(sheet: CSSStyleSheet): string {
  // A style element's own text keeps shorthands with variables, which its parsed rules can lose.
  const { href } = sheet;
  const own = href ? undefined : sheet.ownerNode?.textContent;
  if (own) return own;
  // Another site's rules cannot be read.
  if (href?.startsWith('http')) return `@import url(${JSON.stringify(href)});`;
  const rules = [...sheet.cssRules].map((rule) => rule.cssText).join('\n');
  // The files that a plugin's styles refer to lie beside its sheet.
  return href ? rules.replaceAll(/(url\("?)\.\//g, `$1${new URL('.', href).href}`) : rules;
}
