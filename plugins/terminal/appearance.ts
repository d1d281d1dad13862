import type { ITerminalOptions } from '@xterm/xterm';

/** The font and the colours of the theme that the element is shown in. */
export function appearanceAt(holder: HTMLElement): ITerminalOptions {
  const root = holder.ownerDocument.documentElement;
  const style = (holder.ownerDocument.defaultView ?? window).getComputedStyle(root);
  const token = (name: string): string => style.getPropertyValue(`--m-${name}`).trim();
  const isLight = root.dataset.theme === 'light';
  return {
    fontFamily: token('font-code'),
    // A program may put any colour on any other. xterm.js adjusts the text until it has this contrast.
    minimumContrastRatio: root.dataset.theme === 'high-contrast' ? 7 : 4.5,
    theme: {
      background: token('background'),
      foreground: token('text'),
      cursor: token('accent'),
      cursorAccent: token('on-accent'),
      selectionBackground: token('selection'),
      selectionInactiveBackground: token('selection-inactive'),
      scrollbarSliderBackground: token('border-strong'),
      scrollbarSliderHoverBackground: token('muted'),
      scrollbarSliderActiveBackground: token('muted'),
      black: token(isLight ? 'text' : 'selection-inactive'),
      red: token('error'),
      green: token('code-string'),
      yellow: token('warning'),
      blue: token('code-function'),
      magenta: token('code-keyword'),
      cyan: token('code-type'),
      white: token(isLight ? 'border' : 'muted'),
      brightBlack: token('code-comment'),
      brightRed: token('error'),
      brightGreen: token('code-string'),
      brightYellow: token('warning'),
      brightBlue: token('code-function'),
      brightMagenta: token('code-keyword'),
      brightCyan: token('code-type'),
      brightWhite: token(isLight ? 'trim' : 'text'),
    },
  };
}
