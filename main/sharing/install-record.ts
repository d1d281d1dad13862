// Where an installed plugin came from. It lies in the plugin's folder.
import fs from 'node:fs';
import path from 'node:path';

const FILE = '.installed.json';
const VERSION = 1;

export interface InstallRecord {
  /** Its name in a registry, if it came from one. */
  package?: string;
}

/** Undefined for a folder that someone has made or copied, and that may hold the only copy of their work. */
export function recordIn(folder: string): InstallRecord | undefined {
  try {
    const { version, package: name } = JSON.parse(
      fs.readFileSync(path.join(folder, FILE), 'utf8'),
    ) as Record<string, unknown>;
    return version === VERSION
      ? { package: typeof name === 'string' ? name : undefined }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Whatever record has come along with the plugin goes. */
export function setRecord(folder: string, record: InstallRecord | undefined): void {
  fs.rmSync(path.join(folder, FILE), { recursive: true, force: true });
  if (record)
    fs.writeFileSync(path.join(folder, FILE), JSON.stringify({ version: VERSION, ...record }));
}
