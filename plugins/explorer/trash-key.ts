type Press = Pick<KeyboardEvent, 'key' | 'metaKey' | 'ctrlKey' | 'altKey' | 'shiftKey'>;

/**
 * Whether a press is the system's own key for moving to the trash, which serves beside Delete.
 * @param platform as `navigator.platform` gives it
 */
export function isTrashKey(press: Press, platform: string): boolean {
  const { key, metaKey, ctrlKey, altKey, shiftKey } = press;
  const isCommandAlone = metaKey && !ctrlKey && !altKey && !shiftKey;
  return platform.startsWith('Mac') && key === 'Backspace' && isCommandAlone;
}
