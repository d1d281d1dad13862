import { injectable, IPreferenceStore, PreferenceManager, t } from 'mullion';
import { pythonOf } from '../adapters/python';
import { isFields, type JsonFile } from '../files/json-file';
import { Variables } from '../files/variables';
import { Programs } from './programs';
import { Prompts } from './prompts';
import type { RunContext } from './run-context';

/** Makes the variables of a launch.json or tasks.json, with those that ask the user or read a preference. */
@injectable()
export class VariablesFactory {
  constructor(
    private readonly prompts: Prompts,
    private readonly programs: Programs,
    private readonly preferenceManager: PreferenceManager,
    private readonly preferences: IPreferenceStore,
  ) {}

  create(context: RunContext, file: JsonFile): Variables {
    return new Variables({
      ...context,
      ask: (kind, name) => this.resolve(kind, name, context, file),
    });
  }

  /** The value of `${kind:name}`. */
  private async resolve(
    kind: string,
    name: string,
    context: RunContext,
    file: JsonFile,
  ): Promise<string> {
    if (kind === 'input') return this.askInput(file, name);
    const preference = kind === 'config' && this.preferenceManager.find(name);
    if (preference) return this.preferences.getString(name, { folder: context.folder });
    if (/^python\.(interpreterPath|defaultInterpreterPath|pythonPath)$/.test(name))
      return (await pythonOf(this.programs.backend, context)).file;
    if (kind === 'command' && name === 'pickArgs') return this.prompts.askText(t('Arguments'));
    if (kind === 'command' && /^pick(My|Go)?Process$/i.test(name)) return this.pickProcess();
    throw new Error(
      t('{variable} belongs to another editor. Put its value in its place in {file}.', {
        variable: `\${${kind}:${name}}`,
        file: file.path,
      }),
    );
  }

  private async pickProcess(): Promise<string> {
    const processes = await this.programs.backend.listProcesses(undefined);
    const items = processes.map(({ pid, command }) => ({ label: command, hint: String(pid) }));
    return (await this.prompts.pick(t('Attach to a process'), items)).hint;
  }

  private async askInput(file: JsonFile, id: string): Promise<string> {
    const { fields, at } = file.entriesOf('inputs', '').find((each) => each.fields.id === id) ?? {};
    if (!fields || !at)
      throw file.fault(['inputs'], t('There is no input with the id “{id}”.', { id }));
    const label = file.textOf(fields, at, 'description') ?? id;
    const value = file.textOf(fields, at, 'default');
    if (fields.type === 'pickString' && Array.isArray(fields.options)) {
      const items = fields.options.map((each: unknown) =>
        isFields(each)
          ? { label: String(each.label ?? each.value), value: String(each.value) }
          : { label: String(each), value: String(each) },
      );
      const defaultIndex = items.findIndex((each) => each.value === value);
      return (await this.prompts.pick(label, items, { startAt: Math.max(0, defaultIndex) })).value;
    }
    if (fields.type !== 'promptString')
      throw file.fault(
        [...at, 'type'],
        t('An input must be a "promptString", or a "pickString" with “options”.'),
      );
    return this.prompts.askText(label, value, fields.password === true);
  }
}
