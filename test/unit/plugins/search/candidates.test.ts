import { spawnSync } from 'node:child_process';
import { candidatesOf } from '../../../../plugins/search/backend/candidates';
import { TextPattern } from '../../../../shared/patterns/text-pattern';

const ripgrep = require.resolve(
  `@vscode/ripgrep-${process.platform}-${process.arch}/bin/rg${process.platform === 'win32' ? '.exe' : ''}`,
);

// That ripgrep misses nothing is shown in test/e2e/patterns.spec.ts. A file that it names in vain only costs time.
test.each([
  ['\\bfun\\b', 'a fun', 'function'],
  ['^a$', 'b\ra\r', 'ab\nba'],
  ['(?<=j)u(?=g)', 'jug', 'mug jut'],
  [',\\n\\)', ',\r\n)', ',\n\n)'],
  ['a\\s+\\d{2}', 'a\n12', 'a 1'],
  ['.{20,}', 'é'.repeat(20), 'short\nlines only\n'.repeat(9)],
])('for %s, ripgrep names %j and not %j', (term, taken, left) => {
  const pattern = new TextPattern({ term, regex: true, matchCase: false, wholeWord: false });
  const args = ['--no-config', '--quiet', ...candidatesOf(pattern).args, '-'];
  expect([taken, left].map((input) => spawnSync(ripgrep, args, { input }).status)).toEqual([0, 1]);
});
