// Describes a selected item that has no IPropertySource.
import { IStatus, Paths, t, type IMarker, type Property } from 'mullion';
import { dateText } from './date-text';

const MAX_FIELDS = 200;
const MAX_LISTED = 10;

export function plainProperties(item: unknown): Property[] {
  if (!isObject(item) || item instanceof Date) return [{ name: t('Value'), value: describe(item) }];
  if (isMarker(item)) return markerProperties(item);
  const fields = Object.entries(item).filter(([, value]) => typeof value !== 'function');
  if (fields.length === 0) return [{ name: t('Value'), value: describe(item) }];
  return fields.slice(0, MAX_FIELDS).map(([name, value]) => ({ name, value: describe(value) }));
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function isMarker(item: Partial<Record<keyof IMarker, unknown>>): item is IMarker {
  const texts = [item.path, item.message, item.type];
  return typeof item.severity === 'number' && texts.every((each) => typeof each === 'string');
}

function markerProperties({ message, severity, path, line, column, type }: IMarker): Property[] {
  return [
    { name: t('Message'), value: message },
    { name: t('Severity'), value: severityName(severity) },
    { name: t('Path'), value: Paths.readable(path) },
    { name: t('Line'), value: line },
    { name: t('Column'), value: column },
    { name: t('Type'), value: type },
  ].flatMap(({ name, value }) => (value === undefined ? [] : { name, value: String(value) }));
}

function severityName(severity: number): string {
  if (severity === IStatus.ERROR) return t('Error');
  return severity === IStatus.WARNING ? t('Warning') : t('Note');
}

/** It goes one level deep, so an object that contains itself does no harm. */
function describe(value: unknown, isInner = false): string {
  if (typeof value === 'function') return t('Function');
  if (!isObject(value) || value instanceof Error) return String(value);
  if (value instanceof Date) return dateText(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? '[]' : '{}';
  if (isInner) return `${open}…${close}`;
  const parts = isList
    ? value.slice(0, MAX_LISTED + 1).map((each) => describe(each, true))
    : Object.entries(value)
        .slice(0, MAX_LISTED + 1)
        .map(([name, each]) => `${name}: ${describe(each, true)}`);
  if (parts.length > MAX_LISTED) parts[MAX_LISTED] = '…';
  return `${open}${parts.join(', ')}${close}`;
}
