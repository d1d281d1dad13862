import { languages } from '@codemirror/language-data';
import { textsInPage } from './support/page-texts';
import { expect, test } from './support/test';
import { Tour, tourFolder } from './support/tour';

/** What is the same in every language: paths, ids, the names of products, formats and keys, and what Intl words. */
const NO_TEXT = [
  /\/tmp\/\S+|mullion-test-\w+|user-data|\b[\da-f]{7,}\b|^(\.\S+ ?)+$/g,
  /\bmullion(\.\w[\w-]*)+|[\w().-]*\.(txt|json|md|ts)\b/g,
  /The Mullion authors|Mullion|Electron|MIT|JSON|Windows|English|Deutsch/g,
  /\b(UTF-(8|16)|CRLF|CR|LF|Alt|Tab)\b/g,
  // Git writes this into a stash.
  /^On κύριο/g,
  /[A-Z][a-z]{2} \d+, \d{4}(, [\d:]+\s[AP]M)?/g,
];
const LANGUAGE_NAMES = languages.map(({ name }) => name);

const untranslatedIn = (text) =>
  !LANGUAGE_NAMES.includes(text) &&
  /[A-Za-z]{2}/.test(NO_TEXT.reduce((rest, pattern) => rest.replace(pattern, ''), text));

for (const stages of [['perspectives', 'editors', 'views', 'menus', 'preferences'], ['dialogs']]) {
  test(`nothing is untranslated or cut off in the ${stages.join(', ')}`, async ({
    start,
    scratch,
  }) => {
    test.slow();
    const folder = tourFolder(scratch);
    const app = await start('--locale', 'en-XA', '--trust-folder', folder);
    await app.resize(1280, 800);
    const faults = new Map();
    let seen = 0;
    const tour = new Tour(app, folder, async (stop) => {
      const { texts, clipped } = await app.window.evaluate(textsInPage);
      seen += texts.filter((text) => text.includes('~')).length;
      const found = [
        ...texts.filter(untranslatedIn).map((text) => `untranslated: ${text}`),
        ...clipped.map((text) => `cut off: ${text}`),
      ];
      for (const fault of found) if (!faults.has(fault)) faults.set(fault, stop);
    });
    for (const stage of stages) await tour[stage]();
    expect([...faults].map(([fault, stop]) => `${fault} (${stop})`)).toEqual([]);
    expect(seen).toBeGreaterThan(1000);
  });
}
