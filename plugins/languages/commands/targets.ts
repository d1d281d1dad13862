// The places to which the name at the cursor leads.
import { Locale, t } from 'mullion';
import { locationsOf, type FileLocation, type LocationAnswer } from '../client/locations';
import type { ReferenceSearch } from '../search/reference-search';
import type { CommandContext, Requirement } from './text-command';

const TEXTS = {
  definition: {
    excuse: (name: string) => t('{name} cannot find definitions.', { name }),
    progress: () => t('Finding the definition'),
    miss: () => t('No definition was found.'),
  },
  implementation: {
    excuse: (name: string) => t('{name} cannot find implementations.', { name }),
    progress: () => t('Finding the implementation'),
    miss: () => t('No implementation was found.'),
  },
  typeDefinition: {
    excuse: (name: string) => t('{name} cannot find type definitions.', { name }),
    progress: () => t('Finding the type definition'),
    miss: () => t('No type definition was found.'),
  },
};

export type TargetKind = keyof typeof TEXTS;

export const requirementOf = (kind: TargetKind): Requirement => [
  // Not translated: it is a word of the protocol.
  `${kind}Provider`,
  TEXTS[kind].excuse,
];

export const REFERENCES: Requirement = [
  'referencesProvider',
  (name) => t('{name} cannot find references.', { name }),
];

export function nameAtCursor({ view: { state } }: CommandContext): string {
  const word = state.wordAt(state.selection.main.head);
  return word ? state.sliceDoc(word.from, word.to) : '';
}

/** It tells the user if there are none. */
export async function targetsOf(
  kind: TargetKind,
  { view, text, server, showInfo, waitFor }: CommandContext,
): Promise<FileLocation[]> {
  const at = text.at(view.state.selection.main.head);
  const answer = await waitFor(TEXTS[kind].progress(), (signal) =>
    text.ask<LocationAnswer>(kind, at, signal),
  );
  const locations = locationsOf(answer, server);
  if (locations.length === 0) showInfo(TEXTS[kind].miss());
  for (const { path } of locations) server.ledTo.add(path);
  return locations;
}

/** It tells the user if there are none. */
export async function referencesOf(
  context: CommandContext,
  search: ReferenceSearch,
): Promise<FileLocation[]> {
  const { view, text, showInfo, waitFor } = context;
  const { position } = text.at(view.state.selection.main.head);
  const { locations, isWhole } = await waitFor(t('Finding references'), (signal) =>
    search.find(context, position, signal),
  );
  if (!isWhole)
    showInfo(t('Another project’s server is still busy, so references may be missing.'));
  else if (locations.length === 0) showInfo(t('No references were found.'));
  return locations.toSorted((a, b) => Locale.compare(a.path, b.path));
}
