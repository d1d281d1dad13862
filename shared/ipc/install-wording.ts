// What the command line and the dialog both say before an install.
import type { IncomingPlugin } from './plugins';

export const TRUST_WARNING =
  'A plugin runs with your rights: it can read, change and send all that you can. Install it only if you trust its author.';

export const titleOf = ({ name, version, replaces }: IncomingPlugin): string =>
  `${name} ${version}${replaces ? `, in place of version ${replaces}` : ''}`;

const oneLine = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').slice(0, 300);

/** What a stranger has written cannot add lines of its own. */
export function describeIncomingPlugins(all: readonly IncomingPlugin[]): string {
  return all
    .map((each) =>
      [
        `${titleOf(each)} (${each.id})${each.requiredBy ? `, which ${each.requiredBy} requires` : ''}`,
        ...(each.description ? [each.description] : []),
        `From ${each.origin}`,
      ]
        .map(oneLine)
        .join('\n'),
    )
    .join('\n\n');
}
