// What a person can read in a window, and which of it is cut off.

/** Runs in the window. */
export function textsInPage() {
  /** These show files, programs and help topics. */
  const CONTENT = '.cm-content, .cm-gutters, .xterm, iframe, style, script, .help-page';
  const YIELDING = '[role=tab], [role=treeitem], [role=gridcell], .m-status-items, .cm-announced';
  const ATTRIBUTES = ['aria-label', 'aria-description', 'title', 'placeholder', 'data-key', 'alt'];
  const texts = [];
  const clipped = [];

  /** Whether something that the user cannot scroll cuts the text off, or it runs out of its button. */
  const isCutOff = (node) => {
    const range = document.createRange();
    range.selectNodeContents(node);
    const text = range.getBoundingClientRect();
    // A strip of tabs scrolls by itself, and rows and status items are shortened to the room that the user gives them.
    if (text.width === 0 || node.parentElement.closest(YIELDING)) return false;
    for (let box = node.parentElement; box; box = box.parentElement) {
      const style = getComputedStyle(box);
      const { left, right, top, bottom, width } = box.getBoundingClientRect();
      // Only a screen reader gets it.
      if (width <= 1) return false;
      const isWider = text.left < left - 1 || text.right > right + 1;
      const isTaller = text.top < top - 3 || text.bottom > bottom + 3;
      if (/auto|scroll/.test(style.overflowX + style.overflowY)) return false;
      const clips = /hidden|clip/.test(style.overflowX) || box.matches('button');
      if (clips && style.display !== 'inline' && (isWider || isTaller)) {
        const whole = box.closest('[title]')?.title ?? '';
        return !(style.textOverflow === 'ellipsis' && whole.includes(node.data.trim()));
      }
      if (box.matches(':popover-open, dialog')) return false;
    }
    return false;
  };

  for (const element of document.body.querySelectorAll('*')) {
    const shown = element.closest('select') ?? element;
    if (
      element.parentElement.closest(CONTENT) ||
      !shown.checkVisibility({ visibilityProperty: true })
    )
      continue;
    texts.push(...ATTRIBUTES.map((name) => element.getAttribute(name) ?? ''));
    if (element.matches(CONTENT)) continue;
    for (const side of ['::before', '::after'])
      texts.push(/^"(.*)"$/.exec(getComputedStyle(element, side).content)?.[1] ?? '');
    for (const node of element.childNodes) {
      if (node.nodeType !== Node.TEXT_NODE || node.data.trim() === '') continue;
      texts.push(node.data);
      if (node.data.includes('~') && isCutOff(node))
        clipped.push(`${node.data} in .${element.closest('[class]').className}`);
    }
  }
  return { texts: [...new Set([document.title, ...texts])].filter(Boolean), clipped };
}
