// What the user is looking at, as the ids that a topic may be for.

/** Returns the ids in `data-help` and `data-part-id`, from the element that has the focus outwards. */
export function subjectsIn(page: Document): string[] {
  const subjects: string[] = [];
  for (let each = startIn(page); each; each = each.parentElement) {
    const ids = `${each.getAttribute('data-help') ?? ''} ${each.getAttribute('data-part-id') ?? ''}`;
    subjects.push(...ids.split(/\s+/).filter(Boolean));
  }
  return subjects;
}

/** Returns the dialog that lies above all others. */
export function dialogIn(page: Document): Element | undefined {
  return page.activeElement?.closest('dialog') ?? [...page.querySelectorAll('dialog[open]')].at(-1);
}

/** The focus in a dialog may be on its frame, which lies around the element that has the ids. */
function startIn(page: Document): Element | null {
  const content = dialogIn(page)?.querySelector(':scope > .m-composite');
  return content && !content.contains(page.activeElement) ? content : page.activeElement;
}
