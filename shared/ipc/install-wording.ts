// What the command line and the dialog both say before an install.
import { Locale } from '../l10n/locale';
import { t } from '../l10n/translate';
import type { IncomingPlugin } from './plugins';

const MAX_LEFT_OUT = 12;

export const titleOf = ({ name, version, replaces }: IncomingPlugin): string =>
  replaces
    ? t('{name} {version}, in place of version {replaces}', { name, version, replaces })
    : `${name} ${version}`;

export const oneLine = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').slice(0, 300);

export function describeLeftOut(leftOut: readonly string[]): string[] {
  if (leftOut.length === 0) return [];
  const lines = leftOut
    .slice(0, MAX_LEFT_OUT)
    .map((each) => t('- {item}.', { item: oneLine(each) }));
  const count = leftOut.length - lines.length;
  if (count > 0) lines.push(t('- And {count, number} more.', { count }));
  return [t('Left out:'), ...lines];
}

function headingOf(plugin: IncomingPlugin): string {
  const { id, requiredBy } = plugin;
  const title = titleOf(plugin);
  return requiredBy
    ? t('{title} ({id}), which {requiredBy} requires', { title, id, requiredBy })
    : `${title} (${id})`;
}

function describeUsed(used: readonly string[]): string {
  const parts = new Intl.ListFormat(Locale.tag, { style: 'narrow' }).format(used);
  return t('Used: {parts}.', { parts });
}

/** What a stranger has written cannot add lines of its own. */
export function describeIncomingPlugins(all: readonly IncomingPlugin[]): string {
  const descriptions = all.map((each) =>
    [
      headingOf(each),
      ...(each.description ? [each.description] : []),
      t('From {origin}', { origin: each.origin }),
      ...(each.conversion ? [describeUsed(each.conversion.used)] : []),
      ...describeLeftOut(each.conversion?.leftOut ?? []),
    ]
      .map(oneLine)
      .join('\n'),
  );
  const warning = all.every(({ conversion }) => conversion)
    ? t('Only its data is installed. None of a VS Code extension’s code runs.')
    : t(
        'A plugin runs with your rights: it can read, change and send all that you can. Install it only if you trust its author.',
      );
  return [...descriptions, warning].join('\n\n');
}
