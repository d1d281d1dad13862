import { t } from 'mullion';
import { forSystem, isFields, type Fields, type JsonFile, type JsonPath } from './json-file';
import { matchersOf, USUAL_MATCHERS, type Matcher } from './matchers';

export interface Word {
  value: string;
  /** The shell gets it as one word, and does not look into it. */
  isLiteral: boolean;
}

/** Its texts still have their variables. */
export interface TaskDefinition {
  /** Undefined for a task that only runs others. */
  command?: Word;
  args: Word[];
  /** The TypeScript project that the command builds. */
  tsconfig?: string;
  /** Undefined where the command is a program. */
  shell?: { executable?: string; args?: string[] };
  cwd?: string;
  /** `null` removes a variable. */
  env: Record<string, string | null>;
  dependsOn: string[];
  inSequence: boolean;
  isBackground: boolean;
  takesFocus: boolean;
  matchers: readonly Matcher[];
}

export interface Task {
  label: string;
  detail?: string;
  group?: string;
  isDefault: boolean;
  isHidden: boolean;
  /** @throws JsonFileError. A fault in one does not keep the others from running. */
  read(): TaskDefinition;
}

const SHARED_KEYS = [
  'type',
  'command',
  'args',
  'options',
  'problemMatcher',
  'presentation',
  'isBackground',
];
const KEYS = [
  ...SHARED_KEYS,
  'label',
  'taskName',
  'detail',
  'group',
  'hide',
  'dependsOn',
  'dependsOrder',
];
const TYPE_KEYS: Record<string, string[]> = {
  shell: [],
  process: [],
  cppbuild: [],
  cargo: [],
  npm: ['script', 'path'],
  typescript: ['tsconfig', 'option'],
};

const literal = (value: string): Word => ({ value, isLiteral: true });

function labelOf({
  label,
  taskName,
  type,
  script,
  path,
  tsconfig,
  option = 'build',
  command,
}: Fields): string {
  const given = label ?? taskName;
  if (typeof given === 'string') return given;
  if (type === 'npm')
    return `npm: ${String(script)}${typeof path === 'string' ? ` - ${path.replace(/\/$/, '')}` : ''}`;
  return type === 'typescript' ? `tsc: ${String(option)} - ${String(tsconfig)}` : String(command);
}

function wordOf(file: JsonFile, at: JsonPath, word: unknown, isCommand: boolean): Word {
  const value: unknown = isFields(word) ? [word.value].flat().join(' ') : word;
  if (typeof value !== 'string' && typeof value !== 'number')
    throw file.fault(at, t('A command and its arguments must be texts, in quotes.'));
  const text = String(value);
  const isOneWord =
    !isCommand && (text === '' || /\s/.test(text.replace(/"[^"]*"|'[^']*'|\\ |\$\{[^}]*\}/g, 'x')));
  const quoting = isFields(word) ? word.quoting : undefined;
  // In double quotes, the shell still looks for its variables.
  if (quoting === 'weak') return { value: `"${text}"`, isLiteral: false };
  return { value: text, isLiteral: isOneWord || quoting !== undefined };
}

function commandOf(
  file: JsonFile,
  at: JsonPath,
  fields: Fields,
  type: string,
  manager: string,
): Pick<TaskDefinition, 'command' | 'args' | 'cwd' | 'tsconfig'> {
  const needed = (key: string): string => {
    const text = file.textOf(fields, at, key);
    if (text === undefined)
      throw file.fault(at, t('A task of the type “{type}” needs “{key}”.', { type, key }));
    return text;
  };
  if (type === 'npm') {
    const script = needed('script');
    const args =
      script === 'install' ? [script] : ['run', ...(script.startsWith('-') ? ['--'] : []), script];
    return {
      command: literal(manager),
      args: args.map(literal),
      cwd: file.textOf(fields, at, 'path'),
    };
  }
  if (type === 'typescript')
    return {
      command: literal('tsc'),
      args: fields.option === 'watch' ? [literal('--watch')] : [],
      tsconfig: needed('tsconfig'),
    };
  const list = fields.args ?? [];
  if (!Array.isArray(list))
    throw file.fault([...at, 'args'], t('“args” must be a list, in square brackets.'));
  const args = list.map((each: unknown, index) =>
    wordOf(file, [...at, 'args', index], each, false),
  );
  if (type === 'cargo')
    return { command: literal('cargo'), args: [literal(needed('command')), ...args] };
  if (fields.command === undefined && fields.dependsOn === undefined)
    throw file.fault(at, t('A task needs a “command”, or “dependsOn”.'));
  return {
    command:
      fields.command === undefined
        ? undefined
        : wordOf(file, [...at, 'command'], fields.command, true),
    args,
  };
}

function definitionOf(
  file: JsonFile,
  at: JsonPath,
  own: Fields,
  shared: Fields,
  manager: string,
): TaskDefinition {
  const isWatch = own.type === 'typescript' && own.option === 'watch';
  const fields: Fields = {
    ...shared,
    ...(isWatch && { isBackground: true, problemMatcher: '$tsc-watch' }),
    ...own,
  };
  const type = file.textOf(fields, at, 'type') ?? 'process';
  if (!Object.hasOwn(TYPE_KEYS, type))
    throw file.fault(
      [...at, 'type'],
      t('There is no task type “{type}”. Use "shell", with the command.', { type }),
    );
  file.ignoreOthers(own, at, [...KEYS, ...(TYPE_KEYS[type] ?? [])]);
  const inner = (outer: Fields, key: string): Fields => (isFields(outer[key]) ? outer[key] : {});
  const [options, presentation] = ['options', 'presentation'].map((key) => ({
    ...inner(shared, key),
    ...inner(own, key),
  })) as [Fields, Fields];
  file.ignoreOthers(options, [...at, 'options'], ['cwd', 'env', 'shell']);
  file.ignoreOthers(
    presentation,
    [...at, 'presentation'],
    ['focus', ...(presentation.reveal === 'always' ? ['reveal'] : [])],
  );
  const shell = inner(options, 'shell');
  const { command, args, cwd, tsconfig } = commandOf(file, at, fields, type, manager);
  const env = Object.entries({
    ...inner(inner(shared, 'options'), 'env'),
    ...inner(options, 'env'),
  });
  return {
    command,
    args,
    tsconfig,
    cwd: file.textOf(options, [...at, 'options'], 'cwd') ?? cwd,
    shell: ['shell', 'cppbuild'].includes(type)
      ? {
          executable: file.textOf(shell, [...at, 'options', 'shell'], 'executable'),
          args: Array.isArray(shell.args) ? shell.args.map(String) : undefined,
        }
      : undefined,
    env: Object.fromEntries(
      env.map(([name, value]) => [name, value === null ? null : String(value)]),
    ),
    dependsOn: [fields.dependsOn ?? []]
      .flat()
      .map((each: unknown) => (isFields(each) ? labelOf(each) : String(each))),
    inSequence: fields.dependsOrder === 'sequence',
    isBackground: fields.isBackground === true,
    takesFocus: presentation.focus === true,
    matchers:
      fields.problemMatcher === undefined
        ? USUAL_MATCHERS
        : matchersOf(file, [...at, 'problemMatcher'], fields.problemMatcher),
  };
}

export function tasksOf(file: JsonFile, platform: string, manager: string): Task[] {
  const top = forSystem(file.top, platform);
  file.ignoreOthers(top, [], ['$schema', 'version', 'tasks', 'inputs', ...SHARED_KEYS]);
  const shared = Object.fromEntries(
    Object.entries(top).filter(([key]) => SHARED_KEYS.includes(key)),
  );
  return file.entriesOf('tasks', platform).map(({ fields, at }) => {
    const group = isFields(fields.group) ? fields.group : { kind: fields.group };
    return {
      label: labelOf(fields),
      detail: [fields.detail, fields.command].find((each) => typeof each === 'string'),
      group: typeof group.kind === 'string' ? group.kind : undefined,
      isDefault: Boolean(group.isDefault),
      isHidden: fields.hide === true,
      read: () => definitionOf(file, at, fields, shared, manager),
    };
  });
}
