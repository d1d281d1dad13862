import { Emitter, IExtensionRegistry, injectable, t } from 'mullion';
import { Book, type HelpEntry, type Topic, type TopicSource } from './book';
import { parseTopic, type ParsedTopic } from './markdown';
import { SearchIndex } from './search-index';
import { IS_MAC } from './system';
import { topicText } from './topic-text';

const POINT = 'mullion.help';

/** The book as the running plugins make it, and its texts. A file is read when it is first shown or searched. */
@injectable({ singleton: true })
export class Library {
  /** There is another book. Listeners are not removed with their component. */
  readonly changed = new Emitter();
  book: Book;
  private readonly texts = new WeakMap<TopicSource, Promise<ParsedTopic>>();
  private index: Promise<SearchIndex> | undefined;

  constructor(extensions: IExtensionRegistry) {
    const collect = (): Book => new Book(extensions.getExtensions<HelpEntry>(POINT));
    this.book = collect();
    extensions.onDidChange(POINT, () => {
      this.book = collect();
      this.index = undefined;
      this.changed.fire();
    });
  }

  /** Rejects with a message for the reader. */
  read(topic: Topic): Promise<ParsedTopic> {
    const text = this.texts.get(topic.source) ?? fetchTopic(topic);
    this.texts.set(topic.source, text);
    text.catch(() => this.texts.delete(topic.source));
    return text;
  }

  getIndex(): Promise<SearchIndex> {
    this.index ??= this.buildIndex();
    return this.index;
  }

  private async buildIndex(): Promise<SearchIndex> {
    const topics = this.book.topics.map(async (topic) => {
      // A topic that cannot be read is still found by its title, and then says what is wrong.
      const text = await this.read(topic).catch(() => undefined);
      return { topic, sections: text?.sections ?? [] };
    });
    return new SearchIndex(await Promise.all(topics));
  }
}

async function fetchTopic({ file, source }: Topic): Promise<ParsedTopic> {
  const response = await fetch(source.getEntry(file), { cache: 'no-store' });
  if (!response.ok)
    throw new Error(t('The plugin {id} has no file {file}.', { id: source.pluginId, file }));
  const text = topicText(new Uint8Array(await response.arrayBuffer()), file);
  // Not translated: every Mac's keyboard has that name.
  return parseTopic(text, IS_MAC ? 'Cmd' : t('Ctrl'));
}
