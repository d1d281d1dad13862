// What the variables of launch.json and tasks.json ask of the user.
import {
  IInputDialogs,
  IPreferenceStore,
  IWorkbenchPage,
  PreferenceManager,
  showQuickPick,
  type IContainer,
  type QuickPickItem,
} from 'mullion';
import { pythonOf } from '../adapters/python';
import { isFields, type JsonFile } from '../files/json-file';
import { Variables } from '../files/variables';
import { cancelled, type Programs } from './programs';
import type { Scene } from './scene';

export async function pick<T extends QuickPickItem>(
  site: IContainer,
  title: string,
  items: readonly T[],
  emptyText?: string,
  startAt?: number,
): Promise<T> {
  const anchor = site.get(IWorkbenchPage).getWorkbenchWindow().getShell().element;
  const chosen = await showQuickPick(anchor, title, items, {
    centered: true,
    placeholder: title,
    emptyText,
    startAt,
  });
  if (!chosen) throw cancelled();
  return chosen;
}

async function askInput(site: IContainer, file: JsonFile, id: string): Promise<string> {
  const { fields, at } = file.entriesOf('inputs', '').find((each) => each.fields.id === id) ?? {};
  if (!fields || !at) throw file.fault(['inputs'], `There is no input with the id “${id}”.`);
  const [label = id, value] = ['description', 'default'].map((key) => file.textOf(fields, at, key));
  if (fields.type === 'pickString' && Array.isArray(fields.options)) {
    const items = fields.options.map((each: unknown) =>
      isFields(each)
        ? { label: String(each.label ?? each.value), value: String(each.value) }
        : { label: String(each), value: String(each) },
    );
    return (
      await pick(
        site,
        label,
        items,
        undefined,
        Math.max(
          0,
          items.findIndex((each) => each.value === value),
        ),
      )
    ).value;
  }
  if (fields.type !== 'promptString')
    throw file.fault(
      [...at, 'type'],
      'An input must be a "promptString", or a "pickString" with “options”.',
    );
  return askText(site, label, value, fields.password === true);
}

async function askText(
  site: IContainer,
  label: string,
  value?: string,
  secret?: boolean,
): Promise<string> {
  const text = await site.get(IInputDialogs).open({ title: 'Run', label, value, secret });
  if (text === undefined) throw cancelled();
  return text;
}

export function variablesOf(
  site: IContainer,
  scene: Scene,
  file: JsonFile,
  programs: Programs,
): Variables {
  const ask = async (kind: string, name: string): Promise<string> => {
    if (kind === 'input') return askInput(site, file, name);
    const preference = kind === 'config' && site.get(PreferenceManager).find(name);
    if (preference)
      return String(site.get(IPreferenceStore).getChangedValues()[name] ?? preference.default);
    if (/^python\.(interpreterPath|defaultInterpreterPath|pythonPath)$/.test(name))
      return (await pythonOf(programs.backend, scene.folder)).file;
    if (kind === 'command' && name === 'pickArgs') return askText(site, 'Arguments');
    if (kind === 'command' && /^pick(My|Go)?Process$/i.test(name)) {
      const items = (await programs.backend.listProcesses(undefined)).map(({ pid, command }) => ({
        label: command,
        hint: String(pid),
      }));
      return (await pick(site, 'Attach to a process', items)).hint;
    }
    throw new Error(
      `\${${kind}:${name}} belongs to another editor. Put its value in its place in ${file.path}.`,
    );
  };
  return new Variables({ ...scene, ask });
}
