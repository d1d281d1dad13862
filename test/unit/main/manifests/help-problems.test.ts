import path from 'node:path';
import { findPlugins } from '../../../../main/manifests/discovery';
import { helpProblems } from '../../../../main/manifests/help-problems';
import { formatProblem } from '../../../../shared/manifests/manifest';
import { scratch } from '../../scratch';

const manifestOf = (id, more) => JSON.stringify({ id, name: id, version: '1.0.0', ...more });

async function problemsIn(help, files) {
  const parameters = { type: 'object', properties: { litres: { type: 'number' } } };
  const folder = scratch({
    'acme/plugin.json': manifestOf('acme', {
      main: 'index.ts',
      commands: [{ id: 'acme.water', label: 'Water', class: 'Water', parameters }],
      preferences: [{ id: 'acme.size', label: 'Size', default: 1 }],
      help: help.map((entry) => ({ title: entry.id, file: `${entry.id}.md`, ...entry })),
    }),
    'other/plugin.json': manifestOf('other', { help: [{ id: 'far', title: 'F', file: 'f.md' }] }),
    'other/f.md': '# Far',
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`acme/${name}`, text])),
  });
  const { plugins } = await findPlugins([{ folder }]);
  return helpProblems(plugins[0], plugins).map(
    (problem) =>
      `${problem.severity} ${formatProblem({ ...problem, file: path.basename(problem.file) })}`,
  );
}

test('sound links are no problem, and code holds no links', async () => {
  const links = ['b.md#soil', '/b.md', '#A', 'help:far#far', 'https://example.com', 'mailto:a@b.c']
    .concat('command:acme.water?litres=1', 'command:mullion.showView?item=x')
    .map((address) => `[x](${address})`);
  const text = `# A\n\n${links.join(' ')} ![x](<a b.png>) \`[x](gone.md)\`\n\n    [x](gone.md)`;
  const help = [{ id: 'a', parent: 'far', for: ['acme.water', 'acme.size'] }, { id: 'b' }];
  expect(await problemsIn(help, { 'a.md': text, 'b.md': '## Soil', 'a b.png': '' })).toEqual([]);
});

test('each dead link is reported where it is written', async () => {
  const text = [
    '---\ntitle: A\n---',
    '# Soil',
    'First [x](gone.md),\nand again [gone.md](gone.md).',
    '| a | b |\n| - | - |\n| [x](#soyl) | ![x](gone.png) |',
    '> - [x](help:fare) [x](help:far#elsewhere)',
    '[x](command:acme.watter) [x](command:acme.water?liters=1)',
    '[x](notes.md) [x](../other/f.md) [x][ref] ![x](https://example.com/a.png)',
    '[ref]: file:///a.md',
  ].join('\r\n\r\n');
  expect(await problemsIn([{ id: 'a' }], { 'a.md': text, 'notes.md': 'x' })).toEqual([
    'error a.md:7:11 the file gone.md does not exist.',
    'error a.md:8:21 the file gone.md does not exist.',
    'error a.md:12:7 the topic a has no heading #soyl. Did you mean "soil"?',
    'error a.md:12:21 the image gone.png does not exist.',
    'warning a.md:14:9 there is no help topic "fare". Did you mean "far"?',
    'warning a.md:14:24 the topic far has no heading #elsewhere.',
    'warning a.md:16:5 there is no command "acme.watter". Did you mean "acme.water"?',
    'warning a.md:16:30 the command acme.water has no parameter "liters". Did you mean "litres"?',
    'error a.md:18:5 the file notes.md is not listed under "help".',
    'error a.md:18:19 the file ../other/f.md is outside the plugin’s folder.',
    'error a.md:20:8 the help cannot follow file:///a.md. Link to a topic, a command or a web page.',
    'error a.md:18:48 the help is offline, and shows only images from the plugin’s folder.',
  ]);
});

test('an entry needs its file, a parent that is not under it, and known ids', async () => {
  const help = [
    { id: 'a', parent: 'nobody', for: ['acme.sise'] },
    { id: 'b', parent: 'b' },
  ];
  const problems = await problemsIn(help, { 'b.md': 'x' });
  expect(problems.map((each) => each.replace(/plugin\.json:1:\d+ /, ''))).toEqual([
    'error help[0].file: the file a.md does not exist.',
    expect.stringMatching(/^warning help\[0\]\.parent: there is no help topic "nobody"\./),
    expect.stringMatching(/^warning help\[0\]\.for\[0\]: .* Did you mean "acme\.size"\?/),
    'warning help[1].parent: leads back to this topic, which cannot be under itself.',
  ]);
});
