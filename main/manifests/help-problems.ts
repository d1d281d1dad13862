// What is wrong with a plugin's help: its entries, and the links in its topics.
// Whatever may belong to a plugin that is not installed is only a warning.
import fs from 'node:fs';
import path from 'node:path';
import { suggestion } from '../../shared/base/suggestion';
import { BUILT_IN_COMMANDS } from '../../shared/commands/built-in-commands';
import type { HelpContribution, Problem } from '../../shared/manifests/manifest';
import { dataOf, entriesOf, type Kind } from '../../shared/manifests/points';
import { declaredPreferences } from '../../shared/preferences/preference-rules';
import { isObject } from '../files/is-object';
import {
  decodeAddress,
  hasScheme,
  imageFile,
  linkedFile,
  pathInPlugin,
  readTopic,
  type TopicLink,
  type TopicOutline,
} from './help-topics';
import type { PluginFolder } from './plugin-folder';

/** The kinds of entry whose ids F1 may meet, beside commands and preferences. */
const SUBJECT_KINDS = [
  'views',
  'editors',
  'welcome',
  'preferencePages',
  'importWizards',
  'exportWizards',
] as const satisfies Kind[];

type Fault = Pick<Problem, 'severity' | 'message'>;

interface Topic extends HelpContribution {
  plugin: PluginFolder;
}

const error = (message: string): Fault => ({ severity: 'error', message });

function unknown(noun: string, id: string, known: Iterable<string>): Fault {
  const advice =
    suggestion(id, [...known]) || ' Correct the id, or install the plugin that has it.';
  return { severity: 'warning', message: `there is no ${noun} "${id}".${advice}` };
}

/** @param installed every plugin that was found */
export function helpProblems(plugin: PluginFolder, installed: readonly PluginFolder[]): Problem[] {
  if (dataOf(plugin.manifest, 'help').length === 0) return [];
  const others = installed.filter(({ manifest }) => manifest.id !== plugin.manifest.id);
  const check = new HelpCheck(plugin, [...others, plugin]);
  return [...check.entryProblems(), ...check.linkProblems()];
}

class HelpCheck {
  private readonly topics: Map<string, Topic>;
  private readonly ownTopics: Topic[];
  /** The names of each command's parameters. */
  private readonly commands: Map<string, string[]>;
  private readonly outlines = new Map<string, TopicOutline>();

  constructor(
    private readonly plugin: PluginFolder,
    private readonly plugins: readonly PluginFolder[],
  ) {
    const topics = plugins.flatMap((each) =>
      dataOf(each.manifest, 'help').map((data) => ({ ...data, plugin: each })),
    );
    this.topics = new Map(topics.map((topic) => [topic.id, topic]));
    this.ownTopics = topics.filter((topic) => topic.plugin === plugin);
    const commands: { id: string; parameters?: Record<string, unknown> }[] = [
      ...BUILT_IN_COMMANDS,
      ...plugins.flatMap(({ manifest }) => dataOf(manifest, 'commands')),
      ...plugins.flatMap(({ manifest }) => dataOf(manifest, 'submenus')),
    ];
    this.commands = new Map(
      commands.map(({ id, parameters }) => [
        id,
        isObject(parameters?.properties) ? Object.keys(parameters.properties) : ['item'],
      ]),
    );
  }

  entryProblems(): Problem[] {
    const subjects = this.subjects();
    return entriesOf(this.plugin.manifest, 'help').flatMap(({ data, at }) => {
      const report = (fault: Fault | undefined, ...keys: (string | number)[]): Problem[] =>
        fault ? [this.plugin.problem([...at, ...keys], fault.message, fault.severity)] : [];
      const noun = 'part, command, wizard, preference or preference page';
      return [
        ...report(this.topicFileFault({ ...data, plugin: this.plugin }), 'file'),
        ...report(this.parentFault(data), 'parent'),
        ...(data.for ?? []).flatMap((id, index) =>
          report(subjects.has(id) ? undefined : unknown(noun, id, subjects), 'for', index),
        ),
      ];
    });
  }

  linkProblems(): Problem[] {
    return this.ownTopics.flatMap((topic) =>
      this.outlineOf(topic).links.flatMap((link) => {
        const fault = link.isImage ? this.imageFault(link, topic) : this.linkFault(link, topic);
        const place = { file: fileOf(topic), line: link.line, column: link.column };
        return fault ? { ...fault, ...place, pluginId: this.plugin.manifest.id } : [];
      }),
    );
  }

  private subjects(): Set<string> {
    const manifests = this.plugins.map(({ manifest }) => manifest);
    const preferences = declaredPreferences(
      (kind) =>
        manifests.flatMap((manifest) =>
          dataOf(manifest, kind).map((data) => ({ ...data, plugin: { manifest } })),
        ),
      [],
    );
    const entries = SUBJECT_KINDS.flatMap((kind) =>
      manifests.flatMap((manifest): { id: string }[] => dataOf(manifest, kind)),
    );
    return new Set([...this.commands.keys(), ...[...entries, ...preferences].map(({ id }) => id)]);
  }

  private outlineOf(topic: Topic): TopicOutline {
    const file = fileOf(topic);
    const outline = this.outlines.get(file) ?? readTopic(file);
    this.outlines.set(file, outline);
    return outline;
  }

  private topicFileFault(topic: Topic): Fault | undefined {
    const { fault } = this.outlineOf(topic);
    if (fault) return error(`the file ${topic.file} ${fault}.`);
    return this.fileFault('file', pathInPlugin(topic.file));
  }

  private parentFault({ id, parent }: HelpContribution): Fault | undefined {
    if (parent === undefined) return undefined;
    if (!this.topics.has(parent)) return unknown('help topic', parent, this.topics.keys());
    // A set's iterator also visits what is added on the way.
    const ancestors = new Set([parent]);
    for (const ancestor of ancestors) ancestors.add(this.topics.get(ancestor)?.parent ?? ancestor);
    const message = 'leads back to this topic, which cannot be under itself.';
    return ancestors.has(id) ? { severity: 'warning', message } : undefined;
  }

  private imageFault({ address }: TopicLink, topic: Topic): Fault | undefined {
    if (/^data:image\/(gif|png|jpeg|webp);/.test(address)) return undefined;
    if (!hasScheme(address)) return this.fileFault('image', imageFile(address, topic.file));
    return error('the help is offline, and shows only images from the plugin’s folder.');
  }

  private linkFault({ address }: TopicLink, topic: Topic): Fault | undefined {
    if (/^(https?:\/\/|mailto:)/i.test(address)) return undefined;
    const [, command, query] = /^command:([^?]+)\??(.*)/.exec(address) ?? [];
    if (command) return this.commandFault(decodeAddress(command), new URLSearchParams(query));
    const [, place = '', anchor = ''] = /^([^#]*)#?(.*)/.exec(address) ?? [];
    if (place === '') return this.anchorFault(topic, anchor);
    if (place.startsWith('help:')) {
      const id = decodeAddress(place.slice('help:'.length));
      const target = this.topics.get(id);
      return target
        ? this.anchorFault(target, anchor)
        : unknown('help topic', id, this.topics.keys());
    }
    if (hasScheme(place))
      return error(`the help cannot follow ${address}. Link to a topic, a command or a web page.`);
    const file = linkedFile(place, topic.file);
    const target = this.ownTopics.find((each) => pathInPlugin(each.file) === file);
    if (target) return this.anchorFault(target, anchor);
    return this.fileFault('file', file) ?? error(`the file ${file} is not listed under "help".`);
  }

  private anchorFault(target: Topic, written: string): Fault | undefined {
    const { anchors, fault } = this.outlineOf(target);
    const anchor = decodeAddress(written).toLowerCase();
    if (anchor === '' || fault || anchors.includes(anchor)) return undefined;
    return {
      // Another version of the other plugin may have it.
      severity: target.plugin === this.plugin ? 'error' : 'warning',
      message: `the topic ${target.id} has no heading #${anchor}.${suggestion(anchor, anchors)}`,
    };
  }

  private commandFault(id: string, values: URLSearchParams): Fault | undefined {
    const names = this.commands.get(id);
    if (!names) return unknown('command', id, this.commands.keys());
    const wrong = [...values.keys()].find((name) => !names.includes(name));
    if (wrong === undefined) return undefined;
    const message = `the command ${id} has no parameter "${wrong}".${suggestion(wrong, names)}`;
    return { severity: 'warning', message };
  }

  /** The app serves only what really lies in the plugin's folder, and so follows no symbolic link out of it. */
  private fileFault(noun: 'file' | 'image', file: string): Fault | undefined {
    const { folder } = this.plugin;
    const outside = error(`the ${noun} ${file} is outside the plugin’s folder.`);
    if (file.split('/')[0] === '..') return outside;
    const full = path.join(folder, file);
    if (!fs.existsSync(full) || !fs.statSync(full).isFile())
      return error(`the ${noun} ${file} does not exist.`);
    return fs.realpathSync(full).startsWith(fs.realpathSync(folder) + path.sep)
      ? undefined
      : outside;
  }
}

const fileOf = ({ plugin, file }: Topic): string => path.join(plugin.folder, pathInPlugin(file));
