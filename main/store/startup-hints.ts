import fs from 'node:fs';
import path from 'node:path';
import type { WindowPlacement, StoredData, WindowState } from '../../shared/stored/stored-state';
import { shownStacks } from '../../shared/layout/arrangement';

export interface StartupHints {
  theme?: string;
  locale?: string;
  place?: WindowPlacement;
  /** The plugins of the tabs that will be in front. */
  visiblePlugins?: string[];
}

function read(userData: string, name: string): string {
  try {
    return fs.readFileSync(path.join(userData, name), 'utf8');
  } catch {
    return '';
  }
}

/**
 * What the first window is made with, read without the checks that all else goes through.
 * Whatever is wrong with the files is found and told a moment later.
 */
export function readStartupHints(userData: string): StartupHints {
  const preferences = read(userData, 'preferences.json');
  const valueOf = (name: string): string | undefined =>
    new RegExp(`^[^/\\n]*"mullion\\.${name}"\\s*:\\s*"([\\w.-]+)"`, 'm').exec(preferences)?.[1];
  return {
    theme: valueOf('theme'),
    locale: valueOf('locale'),
    ...(windowIn(read(userData, 'workbench.json')) ??
      windowIn(read(userData, 'workbench.last-good.json'))),
  };
}

function windowIn(text: string): StartupHints | undefined {
  try {
    const [{ place, pages, activePage }] = (JSON.parse(text) as StoredData['workbench'])
      .windows as [WindowState];
    const { x, y, width, height } = place?.bounds ?? {};
    const page = pages[activePage];
    const arrangement = page?.perspectives.find(({ id }) => id === page.perspective)?.arrangement;
    const keys = arrangement ? shownStacks(arrangement).map(({ selected }) => selected) : [];
    return {
      place: [x, y, width, height].every(Number.isInteger) ? place : undefined,
      visiblePlugins: page?.parts.flatMap(({ key, pluginId }) =>
        keys.includes(key) ? pluginId : [],
      ),
    };
  } catch {
    return undefined;
  }
}
