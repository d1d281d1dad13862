/** What a key has while an input method uses it, also just before and after the composing itself. */
const PROCESSED = 229;
const STEERING_KEYS = /^(Enter|Escape|Tab|Arrow.*|Page.*|Home|End)$/;

/** These keys pick, accept or drop what is being composed. No dialog, menu, list or part may act on them. */
export function leaveToInputMethod(event: KeyboardEvent): void {
  if (!(event.isComposing || event.keyCode === PROCESSED) || !STEERING_KEYS.test(event.key)) return;
  event.stopImmediatePropagation();
  // Or the browser would ask a dialog to close.
  if (event.key === 'Escape') event.preventDefault();
}
