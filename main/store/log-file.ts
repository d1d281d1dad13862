import fs from 'node:fs';
import path from 'node:path';
import { inEnglish } from '../../shared/l10n/translate';

const MAX_LOG_BYTES = 1024 * 1024;
const MAX_ENTRY_LENGTH = 16 * 1024;

/** A log that, with its one older generation, never takes more than twice MAX_LOG_BYTES. */
export class LogFile {
  private size: number | undefined;

  constructor(readonly file: string) {}

  warn(message: string): void {
    // Not translated: the log is in English.
    this.append(`WARNING mullion ${message}`);
  }

  /** Writes at once, so that the last words before a crash are there. Never throws. */
  append(text: string): void {
    const line = inEnglish(text).slice(0, MAX_ENTRY_LENGTH);
    const entry = Buffer.from(`${new Date().toISOString()} ${line}\n`);
    try {
      if (this.size === undefined) {
        fs.mkdirSync(path.dirname(this.file), { recursive: true });
        this.size = fs.statSync(this.file, { throwIfNoEntry: false })?.size ?? 0;
      }
      if (this.size + entry.length > MAX_LOG_BYTES) {
        fs.renameSync(this.file, this.file.replace(/\.log$/, '.old.log'));
        this.size = 0;
      }
      fs.appendFileSync(this.file, entry);
      this.size += entry.length;
    } catch {
      this.size = undefined;
      process.stderr.write(entry);
    }
  }
}
