import { t } from 'mullion';
import type { Configuration } from '../protocol/session';
import { isFields, type JsonFile, type JsonPath } from './json-file';

export interface Member {
  configuration: Configuration;
  at: JsonPath;
}

/** A compound's member that another file has. */
export interface ForeignMember {
  name: string;
  /** The name of that file's folder, if the compound gives it. */
  folder?: string;
  at: JsonPath;
}

/** Something that the user can start: a configuration, or a compound of several. */
export interface Launchable {
  name: string;
  isHidden: boolean;
  isCompound?: boolean;
  /** @throws JsonFileError. A fault in one does not keep the others from starting. */
  read(): {
    configurations: (Member | ForeignMember)[];
    preLaunchTask?: string;
    stopsAll: boolean;
  };
}

/** The keys that are the workbench's, whatever the adapter. */
export const OWN_KEYS = [
  'name',
  'type',
  'request',
  'preLaunchTask',
  'postDebugTask',
  'debugServer',
  'envFile',
  'noDebug',
  'presentation',
];

/** Another editor's own, which no adapter acts on. */
export const FOREIGN_KEYS = [
  'serverReadyAction',
  'internalConsoleOptions',
  'suppressMultipleSessionWarning',
];

export function launchablesOf(file: JsonFile, platform: string): Launchable[] {
  file.ignoreOthers(file.top, [], ['$schema', 'version', 'configurations', 'compounds', 'inputs']);
  const entries = file.entriesOf('configurations', platform).map(({ fields, at }, index) => {
    // Not translated: the user's choice is stored by this name.
    const name = typeof fields.name === 'string' ? fields.name : `Configuration ${index + 1}`;
    const read = () => {
      const [type, request = 'launch'] = [
        'type',
        'request',
        'preLaunchTask',
        'postDebugTask',
        'envFile',
      ].map((key) => file.textOf(fields, at, key));
      if (!type) throw file.fault(at, t('“{name}” needs a “type”, such as "debugpy".', { name }));
      if (request !== 'launch' && request !== 'attach')
        throw file.fault([...at, 'request'], t('“request” must be "launch" or "attach".'));
      return { configuration: { ...fields, name, type, request } satisfies Configuration, at };
    };
    return {
      name,
      read,
      isHidden: isFields(fields.presentation) && fields.presentation.hidden === true,
    };
  });

  const compounds = file
    .entriesOf('compounds', platform)
    .map(({ fields, at }, index): Launchable => ({
      // Not translated: the user's choice is stored by this name.
      name: typeof fields.name === 'string' ? fields.name : `Compound ${index + 1}`,
      isHidden: false,
      isCompound: true,
      read() {
        file.ignoreOthers(fields, at, [
          'name',
          'configurations',
          'preLaunchTask',
          'stopAll',
          'presentation',
        ]);
        if (!Array.isArray(fields.configurations))
          throw file.fault(at, t('A compound needs “configurations”, a list of names.'));
        const configurations = fields.configurations.map((member: unknown, place) => {
          const where = [...at, 'configurations', place];
          const name = String(isFields(member) ? member.name : member);
          const folder = isFields(member) ? file.textOf(member, where, 'folder') : undefined;
          const found = folder === undefined && entries.find((each) => each.name === name);
          return found ? found.read() : { name, folder, at: where };
        });
        return {
          configurations,
          preLaunchTask: file.textOf(fields, at, 'preLaunchTask'),
          stopsAll: fields.stopAll === true,
        };
      },
    }));
  return [
    ...entries.map((entry) => ({
      ...entry,
      read: () => ({ configurations: [entry.read()], stopsAll: false }),
    })),
    ...compounds,
  ];
}

/** Lines of `NAME=value`, with comments, quotes and `export`. */
export function parseEnvFile(text: string): Record<string, string> {
  const lines = text.matchAll(
    /^[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*=[ \t]*(?:"((?:\\.|[^"\\])*)"|'([^']*)'|(.*))/gm,
  );
  const unescaped = (value: string): string =>
    value.replace(/\\([n"\\])/g, (_, character: string) => (character === 'n' ? '\n' : character));
  return Object.fromEntries(
    [...lines].map(([, name = '', double, single, bare = '']) => [
      name,
      double === undefined ? (single ?? bare.replace(/(^|\s)#.*/, '').trim()) : unescaped(double),
    ]),
  );
}
