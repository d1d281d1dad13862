// What is wrong with a plugin's help: its entries, and the links in its topics.
// Whatever may belong to a plugin that is not installed is only a warning.
import fs from 'node:fs';
import path from 'node:path';
import { Paths } from '../../shared/base/paths';
import { suggestion } from '../../shared/base/suggestion';
import { isJsonObject } from '../../shared/forms/json-values';
import { BUILT_IN_COMMANDS } from '../../shared/commands/built-in-commands';
import type { HelpContribution, Problem } from '../../shared/manifests/manifest';
import { dataOf, entriesOf, type Kind } from '../../shared/manifests/points';
import { declaredPreferences } from '../../shared/preferences/preference-rules';
import { decodeAddress } from '../files/decode-address';
import { entriesAmong } from './entries-among';
import {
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

/** The folders whose files take the place of a plugin's own in one language, the strongest first. */
export type TranslatedFolders = (plugin: PluginFolder) => string[];

const error = (message: string): Fault => ({ severity: 'error', message });

function unknown(noun: string, id: string, known: Iterable<string>): Fault {
  const advice =
    suggestion(id, [...known]) || ' Correct the id, or install the plugin that has it.';
  return { severity: 'warning', message: `there is no ${noun} "${id}".${advice}` };
}

/** @param installed every plugin that was found */
export function helpProblems(plugin: PluginFolder, installed: readonly PluginFolder[]): Problem[] {
  if (dataOf(plugin.manifest, 'help').length === 0) return [];
  const check = new HelpCheck(plugin, installed, () => []);
  return [...check.entryProblems(), ...check.linkProblems()];
}

/** What is wrong with the plugin's topics, and with those that it translates for others, as they read in one language. */
export function helpProblemsIn(
  language: TranslatedFolders,
  plugin: PluginFolder,
  installed: readonly PluginFolder[],
): Problem[] {
  const check = new HelpCheck(plugin, installed, language);
  return [...check.translatedFileProblems(), ...check.linkProblems()];
}

class HelpCheck {
  private readonly plugins: PluginFolder[];
  private readonly topics: Map<string, Topic>;
  /** The plugin's own topics, and those of others whose file it supplies in this language. */
  private readonly checked: Topic[];
  /** The names of each command's parameters. */
  private readonly commands: Map<string, string[]>;
  private readonly outlines = new Map<string, TopicOutline>();

  constructor(
    private readonly plugin: PluginFolder,
    installed: readonly PluginFolder[],
    private readonly language: TranslatedFolders,
  ) {
    const others = installed.filter(({ manifest }) => manifest.id !== plugin.manifest.id);
    const plugins = [...others, plugin];
    this.plugins = plugins;
    const topics = plugins.flatMap((each) =>
      dataOf(each.manifest, 'help').map((data) => ({ ...data, plugin: each })),
    );
    this.topics = new Map(topics.map((topic) => [topic.id, topic]));
    this.checked = topics.filter((topic) => topic.plugin === plugin || this.isSupplied(topic));
    const commands: { id: string; parameters?: Record<string, unknown> }[] = [
      ...BUILT_IN_COMMANDS,
      ...plugins.flatMap(({ manifest }) => dataOf(manifest, 'commands')),
      ...plugins.flatMap(({ manifest }) => dataOf(manifest, 'submenus')),
    ];
    this.commands = new Map(
      commands.map(({ id, parameters }) => [
        id,
        isJsonObject(parameters?.properties) ? Object.keys(parameters.properties) : ['item'],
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

  translatedFileProblems(): Problem[] {
    return this.checked.flatMap((topic) => {
      const file = this.fileOf(topic);
      const { fault } = this.outlineOf(topic);
      if (!fault || file === englishFileOf(topic)) return [];
      const place = { file, line: 1, column: 1, pluginId: this.plugin.manifest.id };
      return { ...error(`the file ${fault}.`), ...place };
    });
  }

  linkProblems(): Problem[] {
    return this.checked.flatMap((topic) =>
      this.outlineOf(topic).links.flatMap((link) => {
        const fault = link.isImage ? this.imageFault(link, topic) : this.linkFault(link, topic);
        const place = { file: this.fileOf(topic), line: link.line, column: link.column };
        return fault ? { ...fault, ...place, pluginId: this.plugin.manifest.id } : [];
      }),
    );
  }

  private subjects(): Set<string> {
    const manifests = this.plugins.map(({ manifest }) => manifest);
    const preferences = declaredPreferences(entriesAmong(manifests), []);
    const entries = SUBJECT_KINDS.flatMap((kind) =>
      manifests.flatMap((manifest): { id: string }[] => dataOf(manifest, kind)),
    );
    return new Set([...this.commands.keys(), ...[...entries, ...preferences].map(({ id }) => id)]);
  }

  /** The folder from which a plugin's file is served in this language. */
  private folderWith(file: string, owner: PluginFolder): string {
    return (
      this.language(owner).find((each) => fs.existsSync(path.join(each, file))) ?? owner.folder
    );
  }

  private fileOf(topic: Topic): string {
    const file = pathInPlugin(topic.file);
    return path.join(this.folderWith(file, topic.plugin), file);
  }

  private isSupplied(topic: Topic): boolean {
    return (
      this.fileOf(topic) !== englishFileOf(topic) &&
      Paths.contains(this.plugin.folder, this.fileOf(topic))
    );
  }

  private outlineOf(topic: Topic, file = this.fileOf(topic)): TopicOutline {
    const outline = this.outlines.get(file) ?? readTopic(file);
    this.outlines.set(file, outline);
    return outline;
  }

  private topicFileFault(topic: Topic): Fault | undefined {
    const { fault } = this.outlineOf(topic);
    if (fault) return error(`the file ${topic.file} ${fault}.`);
    return this.fileFault('file', pathInPlugin(topic.file), topic);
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
    if (!hasScheme(address)) return this.fileFault('image', imageFile(address, topic.file), topic);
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
    const target = [...this.topics.values()].find(
      (each) => each.plugin === topic.plugin && pathInPlugin(each.file) === file,
    );
    if (target) return this.anchorFault(target, anchor);
    return (
      this.fileFault('file', file, topic) ?? error(`the file ${file} is not listed under "help".`)
    );
  }

  private anchorFault(target: Topic, written: string): Fault | undefined {
    const { anchors, fault } = this.outlineOf(target);
    const anchor = decodeAddress(written).toLowerCase();
    if (anchor === '' || fault || anchors.includes(anchor)) return undefined;
    // Another version of the other plugin may have it.
    const severity = this.checked.includes(target) ? 'error' : 'warning';
    const isLost = this.outlineOf(target, englishFileOf(target)).anchors.includes(anchor);
    const translation = path
      .relative(this.plugin.folder, this.fileOf(target))
      .replaceAll(path.sep, '/');
    const message = isLost
      ? `the translation ${translation} has no heading #${anchor}. End the translated heading with {#${anchor}}.`
      : `the topic ${target.id} has no heading #${anchor}.${suggestion(anchor, anchors)}`;
    return { severity, message };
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
  private fileFault(noun: 'file' | 'image', file: string, topic: Topic): Fault | undefined {
    const outside = error(`the ${noun} ${file} is outside the plugin’s folder.`);
    if (file.split('/')[0] === '..') return outside;
    const folder = this.folderWith(file, topic.plugin);
    const full = path.join(folder, file);
    if (!fs.existsSync(full) || !fs.statSync(full).isFile())
      return error(`the ${noun} ${file} does not exist.`);
    return fs.realpathSync(full).startsWith(fs.realpathSync(folder) + path.sep)
      ? undefined
      : outside;
  }
}

const englishFileOf = ({ plugin, file }: Topic): string =>
  path.join(plugin.folder, pathInPlugin(file));
