/** How far a command has come. */
export interface CommandProgress {
  /** What the command is doing now. */
  message?: string;
  /** How much is done, from 0 to 1. */
  fraction?: number;
}

/** Plugins need not be typed, so whatever they report is made to fit. */
export function checkedProgress({ message, fraction }: CommandProgress = {}): CommandProgress {
  return {
    ...(message !== undefined && { message: String(message) }),
    ...(Number.isFinite(fraction) && { fraction: Math.min(1, Math.max(0, Number(fraction))) }),
  };
}
