import fs from 'node:fs';
import path from 'node:path';

/** A folder of one test's own. */
export class Scratch {
  constructor(readonly root: string) {}

  path(...names: string[]): string {
    return path.join(this.root, ...names);
  }

  /** Writes the files into a folder, and gives its path. A value that is not text or bytes becomes JSON. */
  folder(name: string, files: Record<string, unknown> = {}): string {
    fs.mkdirSync(this.path(name), { recursive: true });
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name, file)), { recursive: true });
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      fs.writeFileSync(
        this.path(name, file),
        isRaw ? content : JSON.stringify(content, undefined, 2),
      );
    }
    return this.path(name);
  }

  /** Undefined if there is no such file. */
  read(...names: string[]): string | undefined {
    const file = this.path(...names);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  }
}
