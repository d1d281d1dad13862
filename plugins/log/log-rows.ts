import { IStatus, Locale, t, type ILogEntry, type IPropertySource, type Property } from 'mullion';

const dateAndTime = (time: number): string =>
  Locale.date(time, { dateStyle: 'medium', timeStyle: 'medium' });

/** An entry, as the list shows it and the selection service gets it. */
export class EntryRow implements ILogEntry, IPropertySource {
  // Not translated: it is an id.
  readonly key = `entry ${crypto.randomUUID()}`;
  readonly severity: number;
  readonly pluginId: string;
  readonly message: string;
  readonly time: number;
  readonly detail: string;

  constructor(entry: ILogEntry) {
    this.severity = entry.severity;
    this.pluginId = entry.pluginId;
    this.message = entry.message;
    this.time = entry.time;
    this.detail = entry.detail;
  }

  get level(): 'error' | 'warning' | 'info' {
    if (this.severity === IStatus.ERROR) return 'error';
    return this.severity === IStatus.WARNING ? 'warning' : 'info';
  }

  get severityName(): string {
    const { level } = this;
    if (level === 'error') return t('Error');
    return level === 'warning' ? t('Warning') : t('Information');
  }

  getProperties(): Property[] {
    return [
      { name: t('Severity'), value: this.severityName },
      { name: t('Message'), value: this.message },
      { name: t('Plugin'), value: this.pluginId },
      { name: t('Time'), value: dateAndTime(this.time) },
      ...(this.detail ? [{ name: t('Stack trace'), value: this.detail }] : []),
    ];
  }

  /** @param words in lower case */
  matches(words: readonly string[]): boolean {
    const text = [this.severityName, this.pluginId, this.message, this.detail].join('\n');
    return words.every((word) => text.toLowerCase().includes(word));
  }

  /** All of it, for reading and for a bug report. */
  toText(): string {
    const head = t('{severity} from {plugin}, {time}', {
      severity: this.severityName,
      plugin: this.pluginId,
      time: dateAndTime(this.time),
    });
    return [head, this.message, this.detail].filter(Boolean).join('\n');
  }
}

export interface PluginRow {
  key: string;
  pluginId: string;
  entries: EntryRow[];
}

export type LogRow = EntryRow | PluginRow;

/** The plugins come in the order of their first entries. */
export function groupByPlugin(entries: readonly EntryRow[]): PluginRow[] {
  const groups = new Map<string, PluginRow>();
  for (const entry of entries) {
    const { pluginId } = entry;
    const group = groups.get(pluginId) ?? { key: `plugin ${pluginId}`, pluginId, entries: [] };
    groups.set(pluginId, group);
    group.entries.push(entry);
  }
  return [...groups.values()];
}
