// What differs between systems and versions of Electron, for windows.

/**
 * Since Electron 45, a child window shares its opener's process only if it asks for the sandbox that
 * this process really has. With --no-sandbox it has none, whatever it asked for itself.
 */
export const asksForSandbox = (electronVersion: string, hasNoSandboxFlag: boolean): boolean =>
  !(hasNoSandboxFlag && Number.parseInt(electronVersion, 10) >= 45);

/**
 * Under Wayland a window knows nothing of where it is, and cannot place itself.
 * @param ozonePlatform the flag's value, which Chromium fills in where it chooses by itself
 */
export const knowsWindowPositions = (platform: NodeJS.Platform, ozonePlatform: string): boolean =>
  platform !== 'linux' || ozonePlatform !== 'wayland';

/** Under Wayland, Electron 25 never draws a window that was made hidden. Electron 41 does. */
export const mayStartHidden = (electronVersion: string, isWayland: boolean): boolean =>
  !isWayland || Number.parseInt(electronVersion, 10) >= 41;

/** On Linux without a display, Electron 25 crashes as it makes any window. Electron 41 does not. */
export const canRunWithoutWindow = (platform: NodeJS.Platform, electronVersion: string): boolean =>
  platform !== 'linux' || Number.parseInt(electronVersion, 10) >= 41;
