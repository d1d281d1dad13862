import type { TextEdit } from 'mullion';

export interface CsvRecord {
  number: number;
  fields: { from: number; to: number; value: string }[];
}

/** Each field has its place in the text, so that an edit touches nothing else. */
export function recordsOf(text: string): CsvRecord[] {
  const records: CsvRecord[] = [];
  let fields: CsvRecord['fields'] = [];
  for (const { index, 1: raw = '', 2: quoted, 3: end } of text.matchAll(
    /("((?:[^"]|"")*)"|[^,\n]*)(,|\n|$)/gy,
  )) {
    if (index === text.length && fields.length === 0) break;
    fields.push({
      from: index,
      to: index + raw.length,
      value: quoted?.replaceAll('""', '"') ?? raw,
    });
    if (end === ',') continue;
    records.push({ number: records.length, fields });
    fields = [];
  }
  return records;
}

export function editOf({ fields }: CsvRecord, column: number, value: string): TextEdit {
  const insert = /[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
  const end = fields.at(-1)?.to ?? 0;
  const { from, to } = fields[column] ?? { from: end, to: end };
  return { from, to, insert: ','.repeat(Math.max(0, column + 1 - fields.length)) + insert };
}
