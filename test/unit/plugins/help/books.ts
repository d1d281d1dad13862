import { Book } from '../../../../plugins/help/book';

/** Makes a book of the entries of each plugin. An entry's title and file come from its id. */
export const bookOf = (plugins) =>
  new Book(
    Object.entries(plugins).flatMap(([pluginId, entries]) =>
      entries.map((entry) => ({
        pluginId,
        data: { title: entry.id, file: `help/${entry.id}.md`, ...entry },
        getEntry: (path) => `app://${pluginId}/${path}`,
      })),
    ),
  );
