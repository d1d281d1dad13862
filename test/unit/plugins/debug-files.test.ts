import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { needsShell, splitArguments } from '../../../plugins/debug/files/argument-line';
import { JsonFile } from '../../../plugins/debug/files/json-file';
import { launchablesOf, parseEnvFile } from '../../../plugins/debug/files/launch-file';
import { matchersOf } from '../../../plugins/debug/files/matchers';
import { ProblemFinder } from '../../../plugins/debug/files/problem-finder';
import { ShellLine } from '../../../plugins/debug/files/shell-line';
import { tasksOf } from '../../../plugins/debug/files/tasks-file';
import { Variables } from '../../../plugins/debug/files/variables';

const fileOf = (value) =>
  new JsonFile(
    '/w/f.json',
    typeof value === 'string' ? value : JSON.stringify(value, undefined, 1),
  );
const variablesOf = (more = {}) =>
  new Variables({
    folder: '/w',
    platform: 'linux',
    home: '/h',
    env: { A: '1' },
    file: '/w/src/a.test.c',
    ask: async () => '',
    ...more,
  });

describe('with several folders', () => {
  const folders = [
    { name: 'Site', path: '/w' },
    { name: 'api (shop)', path: '/shop/api' },
    { name: 'api (bank)', path: '/bank/api' },
    { name: 'old', path: 'zip://host/old' },
  ];
  const valueOf = (text) => variablesOf({ folders, file: '/shop/api/src/a.c' }).text(text);

  test.each([
    ['${workspaceFolder:Site} ${workspaceFolder:w} ${workspaceFolder}', '/w /w /w'],
    ['${workspaceFolder:api (bank)} ${workspaceFolderBasename:Site}', '/bank/api w'],
    ['${fileWorkspaceFolder} ${fileWorkspaceFolderBasename}', '/shop/api api'],
    ['${relativeFile} ${relativeFile:api (shop)}', '../shop/api/src/a.c src/a.c'],
  ])('%s is %s', async (text, expected) => expect(await valueOf(text)).toBe(expected));

  test.each([
    ['web', 'No folder has the name “web”. There are: Site, api (shop), api (bank), old.'],
    ['api', 'Several folders have the name “api”.'],
    ['old', 'The folder “old” is not on the disk.'],
  ])('the folder %s is refused', (name, message) =>
    expect(valueOf(`\${workspaceFolder:${name}}`)).rejects.toThrow(message),
  );
});

test('variables get their values once, and unknown ones stay for the shell', async () => {
  const ask = jest.fn(async (_kind, name) => `<${name}>`);
  const given = {
    list: [
      '${relativeFileDirname}${/}${fileBasenameNoExtension}${fileExtname}',
      '${env:A}${env:B} ${HOME} ${constructor}',
    ],
    deep: { a: '${input:x}${input:x}', n: 1 },
  };
  expect(await variablesOf({ ask }).everywhere(given)).toEqual({
    list: ['src/a.test.c', '1 ${HOME} ${constructor}'],
    deep: { a: '<x><x>', n: 1 },
  });
  expect(ask).toHaveBeenCalledTimes(1);
  expect(await variablesOf({ file: '/w/${env:A}' }).text('${file}')).toBe('/w/${env:A}');
  await expect(variablesOf({ file: undefined }).text('${file}')).rejects.toThrow(
    'needs a file in the active editor',
  );
});

const names = fc
  .array(fc.constantFrom(...' \n\'"\\$`;*&|()!é-a', '$(exit 1)', '${A}'), {
    minLength: 1,
    maxLength: 8,
  })
  .map((each) => each.join(''));

test('a name reaches a program as one word through a real shell, in any quotes', async () => {
  await fc.assert(
    fc.asyncProperty(names, async (selectedText) => {
      const line = new ShellLine('posix');
      line.add(
        await variablesOf({ selectedText }).pieces(
          "printf '%s\\0' ${selectedText} \"\\\"<${selectedText}>\" '<${selectedText}>' \\'${selectedText}",
        ),
      );
      const words = execFileSync('sh', ['-c', line.script], {
        env: line.env,
        encoding: 'utf8',
      }).split('\0');
      expect(words).toEqual([
        selectedText,
        `"<${selectedText}>`,
        `<${selectedText}>`,
        `'${selectedText}`,
        '',
      ]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('in `args` as one string a name stays one word, for a real shell and for a debugger that takes a list', async () => {
  const args = `\${selectedText} "<\${selectedText}>" '<\${selectedText}>' ""`;
  await fc.assert(
    fc.asyncProperty(names, async (selectedText) => {
      const lineOn = async (platform) =>
        (await variablesOf({ selectedText, platform }).inConfiguration({ args })).args;
      const words = [selectedText, `<${selectedText}>`, `<${selectedText}>`, ''];
      for (const platform of ['linux', 'win32'])
        expect(splitArguments(await lineOn(platform), platform)).toEqual(words);
      const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${await lineOn('linux')}`], {
        encoding: 'utf8',
      });
      expect(printed.split('\0')).toEqual([...words, '']);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ['linux', '', [], false],
  ['linux', ` -n  a\\ b '*' "c\\d"`, ['-n', 'a b', '*', 'c\\d'], false],
  ['linux', '*.txt <in', ['*.txt', '<in'], true],
  ['linux', '"$HOME"', ['$HOME'], true],
  ['win32', `C:\\a\\ "C:\\b c\\" 'it''s'`, ['C:\\a\\', 'C:\\b c\\', "it's"], false],
])('on %s, the arguments %s', (platform, line, words, isForShell) => {
  expect([splitArguments(line, platform), needsShell(line, platform)]).toEqual([words, isForShell]);
});

test('the arguments that the user types are several words, also in a list', async () => {
  const typed = (answer, args) =>
    variablesOf({ ask: async () => answer }).inConfiguration({ args });
  expect(await typed('a "b c"', '${command:pickArgs}')).toEqual({ args: 'a "b c"' });
  expect(await typed('a "b c"', ['x y', '${command:pickArgs}'])).toEqual({
    args: ['x y', 'a', 'b c'],
  });
  await expect(typed('a "b', ['${command:pickArgs}'])).rejects.toThrow('A quote is not closed');
});

test.each([
  ['win32', 'p p'],
  ['linux', ' p'],
])('on %s, ${env:PATH} and ${env:Path} are “%s”', async (platform, expected) => {
  const variables = variablesOf({ platform, env: { Path: 'p' } });
  expect(await variables.text('${env:PATH} ${env:Path}${env:constructor}')).toBe(expected);
});

test.each([
  ['a ${selectedText}', 'b & c', 'a "b & c"'],
  ['a ${selectedText}', '', 'a ""'],
  ['a ${selectedText}', 'C:\\b c\\', 'a "C:\\b c\\\\"'],
  ['a "${selectedText}"', 'C:\\', 'a "C:\\\\"'],
  ['a "${selectedText}b"', 'C:\\', 'a "C:\\b"'],
  ['a ${selectedText}', 'b" & c\\"', 'a "b"" & c\\\\"""'],
  ['a "^" ${selectedText}', 'b c', 'a "^" "b c"'],
])(
  'for cmd.exe, %s with %j is %s once its variables are put in',
  async (template, selectedText, expected) => {
    const line = new ShellLine('cmd');
    line.add(await variablesOf({ selectedText }).pieces(template));
    expect(line.script.replace(/%(\w+)%/g, (whole, name) => line.env[name] || whole)).toBe(
      expected,
    );
  },
);

test.each(
  [
    ['{ "configurations": {} }', 'f.json:1:3: “configurations” must be a list'],
    ['[]', 'must hold an object'],
    ['{ "configurations": [\r\n{ "name": "A" }] }', 'f.json:2:1: “A” needs a “type”'],
    ['{ "configurations": [{ "type": "a", "request": "run" }] }', '1:37: “request” must be'],
    ['{ "compounds": [{ "configurations": "B" }] }', 'A compound needs “configurations”'],
    ['['.repeat(100_000), 'nested too deeply'],
    [' '.repeat(1_000_001), 'over 1 MB'],
  ].map(([text, message]) => [message, text]),
)('launch.json: %s', (message, text) => {
  expect(() => launchablesOf(fileOf(text), 'linux').map((each) => each.read())).toThrow(message);
});

test('an empty or commented-out launch.json has nothing, and a system’s own keys win', () => {
  for (const text of ['', '// {}']) expect(launchablesOf(fileOf(text), 'linux')).toEqual([]);
  const [only] = launchablesOf(
    fileOf({
      configurations: [{ type: 'a', program: 'x', osx: { program: 'y' }, linux: { program: 'z' } }],
    }),
    'darwin',
  );
  expect(only.read().configurations[0].configuration).toEqual({
    name: 'Configuration 1',
    type: 'a',
    request: 'launch',
    program: 'y',
  });
});

test('tasks inherit from the top, and each key that is ignored is named', () => {
  const file = fileOf({
    options: { env: { A: 1 }, cwd: 'x' },
    tasks: [
      {
        label: 'a',
        type: 'shell',
        command: 'echo hi',
        args: ['*.c', 'two words', '"as is"', { value: '$x', quoting: 'strong' }],
        options: { env: { B: '2' } },
        icon: {},
        presentation: { panel: 'new' },
        problemMatcher: '$jshint',
      },
      { type: 'npm', script: 'build', path: 'web/' },
      { type: 'gulp', label: 'g' },
    ],
  });
  const [shell, npm, gulp] = tasksOf(file, 'linux', 'pnpm');
  expect(shell.read()).toMatchObject({
    cwd: 'x',
    env: { A: '1', B: '2' },
    matchers: [],
    command: { isLiteral: false },
  });
  expect(shell.read().args.map(({ isLiteral }) => isLiteral)).toEqual([false, true, false, true]);
  expect(file.remarks.map(({ message }) => /“(.*?)”/.exec(message)[1])).toEqual([
    'icon',
    'panel',
    '$jshint',
  ]);
  expect([npm.label, npm.read().command.value]).toEqual(['npm: build - web', 'pnpm']);
  expect(gulp.read).toThrow('There is no task type “gulp”');
});

test('an env file has comments, quotes and Windows’ line ends', () => {
  expect(
    parseEnvFile('# A=0\r\nA = 1 # one\r\nexport B="x\\ny#"\r\nC=\'$z\'\r\nD=\r\nE=a#b'),
  ).toEqual({ A: '1', B: 'x\ny#', C: '$z', D: '', E: 'a#b' });
});

test.each([
  [
    '$gcc',
    '\x1b[01m\x1b[Ksrc/a b.c:3:7:\x1b[m\x1b[K \x1b[01;31m\x1b[Kfatal error: \x1b[m\x1b[Kno x.h\r\n',
    ['/w/src/a b.c 3:7 error no x.h'],
  ],
  [
    '$tsc',
    'a.ts(1,7): error TS2322: One\r\n/x/(b).ts:2:3 - error TS1: Two\r\n',
    ['/w/a.ts 1:7 error One', '/x/(b).ts 2:3 error Two'],
  ],
  [
    '$tsc-watch',
    'a.ts(1,1): error TS1: Old\n\x1bc[1:00] File change detected. Starting incremental compilation...\nb.ts(2,2): error TS2: New\n',
    ['/w/b.ts 2:2 error New'],
  ],
  [
    '$eslint-stylish',
    '/w/a.js\n  1:2  error  No x  no-undef\n  3:4  warning  Odd\n\n/w/b.js\n  5:6  error  Y  semi\n',
    ['/w/a.js 1:2 error No x', '/w/a.js 3:4 warning Odd', '/w/b.js 5:6 error Y'],
  ],
  [
    '$eslint-compact',
    '/w/a.js: line 1, col 2, Warning - Odd (semi)\n',
    ['/w/a.js 1:2 warning Odd'],
  ],
  [
    '$msCompile',
    '  1>C:\\p\\a.cs(4,5,4,9): warning CS0168: Unused\n',
    ['C:\\p\\a.cs 4:5 warning Unused'],
  ],
  ['$go', '# main\n./a.go:4:2: undefined: x\n', ['/w/a.go 4:2 error undefined: x']],
  [
    '$rustc',
    'warning: one\nerror[E0425]: no x\n --> src/main.rs:2:5\n',
    ['/w/src/main.rs 2:5 error no x'],
  ],
  [
    {
      severity: 'info',
      pattern: { regexp: '^(.*) at (.*):(\\d+)$', message: 1, file: 2, line: 3 },
    },
    '50%\rOdd at a.py:9\n',
    ['/w/a.py 9:undefined info Odd'],
  ],
])('the matcher %j, wherever the output is cut', async (matcher, text, expected) => {
  for (let cut = 0; cut < text.length; cut += 3) {
    const finder = new ProblemFinder(matchersOf(fileOf({}), [], matcher), '/w', {
      exec: async (regexp, lines) => lines.map((line) => regexp.exec(line) ?? undefined),
    });
    for (const piece of [text.slice(0, cut), text.slice(cut)]) finder.add(piece);
    await finder.end();
    expect(
      finder.problems.map(
        ({ path, line, column, severity, message }) =>
          `${path} ${line}:${column} ${severity} ${message}`,
      ),
    ).toEqual(expected);
  }
});
