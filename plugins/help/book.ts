// The topics of all plugins, joined into one tree. Nothing here touches the DOM.
import { Locale, type IExtension } from 'mullion';

/** An entry under the manifest's key `help`. */
export interface HelpEntry {
  id: string;
  title: string;
  file: string;
  parent?: string;
  for?: string[];
}

/** It stays the same object until its plugin is reloaded. */
export type TopicSource = Pick<IExtension<HelpEntry>, 'pluginId' | 'data' | 'getEntry'>;

export interface Topic {
  readonly id: string;
  readonly title: string;
  /** Its path in the plugin's folder, with `/` between the names. */
  readonly file: string;
  readonly source: TopicSource;
  parent: Topic | undefined;
  readonly children: Topic[];
}

/** Returns the topics from the top of the contents down to this one. */
export const trailOf = (topic: Topic): Topic[] =>
  topic.parent ? [...trailOf(topic.parent), topic] : [topic];

/** Resolves `.` and `..`. The result is undefined for a path that leaves the plugin's folder. */
export function pathInPlugin(path: string): string | undefined {
  const names: string[] = [];
  for (const name of path.split(/[\\/]/)) {
    if (name === '..' && names.pop() === undefined) return undefined;
    if (name !== '..' && name !== '.' && name !== '') names.push(name);
  }
  return names.join('/');
}

const isStandard = ({ pluginId }: TopicSource): boolean => pluginId.startsWith('mullion.');

const withDescendants = (topics: readonly Topic[]): Topic[] =>
  topics.flatMap((topic) => [topic, ...withDescendants(topic.children)]);

export class Book {
  readonly roots: readonly Topic[];
  /** In the order of the contents. */
  readonly topics: readonly Topic[];
  private readonly byId = new Map<string, Topic>();
  private readonly bySubject = new Map<string, Topic>();

  constructor(sources: readonly TopicSource[]) {
    // Coming later, a product's or a user's topic takes an id or a subject from a standard tool's.
    const ordered = sources.toSorted((a, b) => Number(isStandard(b)) - Number(isStandard(a)));
    for (const source of ordered) {
      const { id, title, file } = source.data;
      const path = pathInPlugin(file) ?? file;
      this.byId.set(id, { id, title, file: path, source, parent: undefined, children: [] });
    }
    const all = [...this.byId.values()];
    for (const topic of all) {
      if (!this.isInCircle(topic)) topic.parent = this.namedParentOf(topic);
      for (const subject of topic.source.data.for ?? []) this.bySubject.set(subject, topic);
    }
    const roots: Topic[] = [];
    const guests = all.filter(isGuest).sort((a, b) => Locale.compare(a.title, b.title));
    for (const topic of [...all.filter((each) => !isGuest(each)), ...guests])
      (topic.parent?.children ?? roots).push(topic);
    this.roots = roots;
    this.topics = withDescendants(roots);
  }

  find(id: string | undefined): Topic | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  findFile(pluginId: string, file: string): Topic | undefined {
    return this.topics.find((topic) => topic.source.pluginId === pluginId && topic.file === file);
  }

  /** Returns the topic for the first of these ids that has one. An id may also be a topic's own. */
  topicFor(subjects: readonly string[]): Topic | undefined {
    return subjects.map((id) => this.bySubject.get(id) ?? this.byId.get(id)).find(Boolean);
  }

  private namedParentOf(topic: Topic): Topic | undefined {
    return this.find(topic.source.data.parent);
  }

  private isInCircle(topic: Topic): boolean {
    // A set's iterator also visits what is added on the way.
    const ancestors = new Set([this.namedParentOf(topic)]);
    for (const ancestor of ancestors) if (ancestor) ancestors.add(this.namedParentOf(ancestor));
    return ancestors.has(topic);
  }
}

/** No manifest orders a topic that stands under another plugin's, or whose parent is missing. */
const isGuest = ({ source, parent }: Topic): boolean =>
  source.data.parent !== undefined && parent?.source.pluginId !== source.pluginId;
