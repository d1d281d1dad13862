// Describes a selected item that has no IPropertySource.
import { IStatus, type IMarker, type Property } from 'mullion';

const MAX_FIELDS = 200;
const MAX_LISTED = 10;
const SEVERITIES: Record<number, string> = {
  [IStatus.ERROR]: 'Error',
  [IStatus.WARNING]: 'Warning',
};

export function plainProperties(item: unknown): Property[] {
  if (!isObject(item) || item instanceof Date) return [{ name: 'Value', value: describe(item) }];
  if (isMarker(item)) return markerProperties(item);
  const fields = Object.entries(item).filter(([, value]) => typeof value !== 'function');
  if (fields.length === 0) return [{ name: 'Value', value: describe(item) }];
  return fields.slice(0, MAX_FIELDS).map(([name, value]) => ({ name, value: describe(value) }));
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function isMarker(item: Partial<Record<keyof IMarker, unknown>>): item is IMarker {
  const texts = [item.path, item.message, item.type];
  return typeof item.severity === 'number' && texts.every((each) => typeof each === 'string');
}

function markerProperties({ message, severity, path, line, column, type }: IMarker): Property[] {
  return Object.entries({
    Message: message,
    Severity: SEVERITIES[severity] ?? 'Note',
    Path: path,
    Line: line,
    Column: column,
    Type: type,
  }).flatMap(([name, value]) => (value === undefined ? [] : { name, value: String(value) }));
}

/** It goes one level deep, so an object that contains itself does no harm. */
function describe(value: unknown, isInner = false): string {
  if (typeof value === 'function') return 'Function';
  if (!isObject(value) || value instanceof Error) return String(value);
  if (value instanceof Date) return value.toLocaleString();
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
