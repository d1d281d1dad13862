import { execFileSync } from 'node:child_process';
import path from 'node:path';

/** Jest cannot load the rules, which are an ES module, so one run of Node lints all the cases. */
const SCRIPT = `
  import { Linter } from 'eslint';
  import * as rules from './build/translation-rules.mjs';
  const [, rule, ...sources] = process.argv;
  const config = { plugins: { own: { rules } }, rules: { ['own/' + rule]: 'error' } };
  const messagesOf = (source) => new Linter().verify(source, config).map((each) => each.message);
  console.log(JSON.stringify(sources.map(messagesOf)));`;

/** @param cases each source, with a part of its one complaint, or with nothing if it must pass */
function expectComplaints(rule: string, cases: [source: string, complaint?: string][]) {
  const args = ['--input-type=module', '-e', SCRIPT, rule, ...cases.map(([source]) => source)];
  const cwd = path.resolve(__dirname, '../../..');
  const found = JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }));
  expect(cases.map(([source], index) => [source, ...found[index]])).toEqual(
    cases.map(([source, complaint]) =>
      complaint ? [source, expect.stringContaining(complaint)] : [source],
    ),
  );
}

test('a text that people read must go through t, unless a comment says why not', () => {
  const bare = 'Give this text to t()';
  expectComplaints('noBareText', [
    [`show('Save');`, bare],
    [`throw new Error('it is a folder');`, bare],
    ['show(`Cannot open ${name}.`);', bare],
    [`show(name ?? 'Untitled');`, bare],
    [`node.title = 'close';`, bare],
    [`// Not translated:\nshow('Save');`, bare],
    [`// Not translated: it is for the log.\nlog('Saved');\nshow('Saved');`, bare],
    [`// Not translated: it is for the log.\nlog('Saved');`],
    [`show(t('Save'));`],
    [`node.className = 'row selected';`],
    [`if (key === 'Home') press('Ctrl+S', 'mullion.save');`],
    [`throw new TypeError('The listener is no function.');`],
  ]);
}, 30_000);

test('a message must be one whole literal that has its values, and wait for the language', () => {
  expectComplaints('wholeMessages', [
    [`() => t(name);`, 'must be literals'],
    [`() => t('Open', {}, meaning);`, 'must be literals'],
    [`() => t('{count, plural, one {# row}}', { count });`, 'not ICU MessageFormat'],
    [`() => t('Export {name}');`, 'No value is given for {name}'],
    [`() => t("Export '{name}'", { name });`, 'no placeholder {name}'],
    [`const LABEL = t('Save');`, 'before the language is known'],
    [`class A { static label = t('Save'); }`, 'before the language is known'],
    [`() => t('Export') + name;`, 'Only whole sentences'],
    ["() => `${isNew ? t('New') : ''} ${name}`;", 'Only whole sentences'],
    [`() => t('It has failed.') + advice;`],
    [`class A { label = t('Export {name}', { name }); }`],
    [`(values) => t('Export {name}', values);`],
  ]);
}, 30_000);
