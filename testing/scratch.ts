import fs from 'node:fs';
import path from 'node:path';

/** A temporary folder that belongs to one test. */
export class Scratch {
  constructor(readonly root: string) {}

  /**
   * Returns the absolute path of a file or folder within the scratch folder. It creates nothing.
   */
  path(...names: string[]): string {
    return path.join(this.root, ...names);
  }

  /**
   * Creates a folder with these files in it, and returns its absolute path.
   * @param files the content of each file, by its relative path. A value that is neither a string
   *   nor a `Uint8Array` is written as JSON.
   */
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

  /** Returns the text of a file in the scratch folder, or `undefined` if there is no such file. */
  read(...names: string[]): string | undefined {
    const file = this.path(...names);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  }
}
