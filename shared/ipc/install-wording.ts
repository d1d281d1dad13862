// What the command line and the dialog both say before an install.
import type { IncomingPlugin } from './plugins';

const TRUST_WARNING =
  'A plugin runs with your rights: it can read, change and send all that you can. Install it only if you trust its author.';

const NO_CODE = 'Only its data is installed. None of a VS Code extension’s code runs.';

export const titleOf = ({ name, version, replaces }: IncomingPlugin): string =>
  `${name} ${version}${replaces ? `, in place of version ${replaces}` : ''}`;

export const oneLine = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').slice(0, 300);

export function describeLeftOut(leftOut: readonly string[], most = 12): string[] {
  if (leftOut.length === 0) return [];
  const lines = leftOut.slice(0, most).map((each) => `- ${oneLine(each)}.`);
  const more = leftOut.length - lines.length;
  return ['Left out:', ...lines, ...(more > 0 ? [`- And ${more} more.`] : [])];
}

/** What a stranger has written cannot add lines of its own. */
export function describeIncomingPlugins(all: readonly IncomingPlugin[]): string {
  const descriptions = all.map((each) =>
    [
      `${titleOf(each)} (${each.id})${each.requiredBy ? `, which ${each.requiredBy} requires` : ''}`,
      ...(each.description ? [each.description] : []),
      `From ${each.origin}`,
      ...(each.conversion ? [`Used: ${each.conversion.used.join(', ')}.`] : []),
      ...describeLeftOut(each.conversion?.leftOut ?? []),
    ]
      .map(oneLine)
      .join('\n'),
  );
  const warning = all.every(({ conversion }) => conversion) ? NO_CODE : TRUST_WARNING;
  return [...descriptions, warning].join('\n\n');
}
