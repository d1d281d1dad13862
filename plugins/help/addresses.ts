// What the address of a link or an image in a topic stands for. `--check-plugin` goes by the same rules.
import { pathInPlugin, type Book, type Topic } from './book';

export interface TopicTarget {
  kind: 'topic';
  topic: Topic;
  /** Empty for the start of the topic. */
  anchor: string;
}

export interface CommandTarget {
  kind: 'command';
  id: string;
  values: [name: string, text: string][];
}

export type Target = TopicTarget | CommandTarget | { kind: 'web'; url: string };

const SCHEME = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** The result is undefined for a link that leads nowhere, such as one to a topic that is not installed. */
export function targetOf(address: string, from: Topic, book: Book): Target | undefined {
  if (/^(https?:\/\/|mailto:)/i.test(address)) return { kind: 'web', url: address };
  const [, command, query] = /^command:([^?]+)\??(.*)/.exec(address) ?? [];
  if (command)
    return { kind: 'command', id: decoded(command), values: [...new URLSearchParams(query)] };
  const [, place = '', anchor = ''] = /^([^#]*)#?(.*)/.exec(address) ?? [];
  const topic = topicAt(place, from, book);
  return topic && { kind: 'topic', topic, anchor: decoded(anchor).toLowerCase() };
}

/** The result is undefined for an image that is not in the plugin, since the help asks no server for anything. */
export function imageUrlOf(address: string, from: Topic): string | undefined {
  if (address.startsWith('data:image/')) return address;
  const file = fileAt(address.replace(/[?#].*/, ''), from);
  return file && from.source.getEntry(file);
}

function topicAt(place: string, from: Topic, book: Book): Topic | undefined {
  if (place === '') return from;
  if (place.startsWith('help:')) return book.find(decoded(place.slice('help:'.length)));
  const file = fileAt(place, from);
  return file === undefined ? undefined : book.findFile(from.source.pluginId, file);
}

function fileAt(place: string, from: Topic): string | undefined {
  if (SCHEME.test(place)) return undefined;
  const path = decoded(place);
  return pathInPlugin(path.startsWith('/') ? path : `${from.file}/../${path}`);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
