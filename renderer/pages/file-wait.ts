import type { FileAbilities } from '../contracts/file-systems';
import type { Files } from '../files/files';

/** After this, neither the start nor the user's keys wait for the tab any longer. */
const STALLED_MS = 300;
const OFFER_RETRY_MS = 2000;

export interface WaitingTab {
  stalled(): void;
  offerRetry(retry: () => void): void;
}

/**
 * Asks a plugin's file system about a file before its editor is made, so that every editor has the same
 * placeholder. Any attempt may succeed, and only the latest can fail.
 */
export function waitForFile(files: Files, path: string, tab: WaitingTab): Promise<FileAbilities> {
  const timers: ReturnType<typeof setTimeout>[] = [];
  return new Promise<FileAbilities>((resolve, reject) => {
    let attempts = 0;
    const attempt = (): void => {
      attempts++;
      const number = attempts;
      const store = files.at(path);
      Promise.all([store.abilities(path), store.readAhead?.(path)]).then(
        ([abilities]) => resolve(abilities),
        (error: Error) => (number === attempts ? reject(error) : undefined),
      );
    };
    timers.push(
      setTimeout(() => tab.stalled(), STALLED_MS),
      setTimeout(() => tab.offerRetry(attempt), OFFER_RETRY_MS),
    );
    attempt();
  }).finally(() => timers.forEach((timer) => clearTimeout(timer)));
}
