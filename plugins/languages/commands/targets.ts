// The places to which the name at the cursor leads.
import { locationsOf, type FileLocation, type LocationAnswer } from '../client/locations';
import type { ReferenceSearch } from '../search/reference-search';
import type { CommandContext, Requirement } from './text-command';

const NOUNS = {
  definition: 'definition',
  implementation: 'implementation',
  typeDefinition: 'type definition',
};

export type TargetKind = keyof typeof NOUNS;

export const requirementOf = (kind: TargetKind): Requirement => [
  `${kind}Provider`,
  `find ${NOUNS[kind]}s`,
];

export const REFERENCES: Requirement = ['referencesProvider', 'find references'];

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
  const answer = await waitFor(`Finding the ${NOUNS[kind]}`, (signal) =>
    text.ask<LocationAnswer>(kind, at, signal),
  );
  const locations = locationsOf(answer, server);
  if (locations.length === 0) showInfo(`No ${NOUNS[kind]} was found.`);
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
  const { locations, isWhole } = await waitFor('Finding references', (signal) =>
    search.find(context, position, signal),
  );
  if (!isWhole) showInfo('Another project’s server is still busy, so references may be missing.');
  else if (locations.length === 0) showInfo('No references were found.');
  return locations;
}
