import path from 'node:path';
import { parseRawGrammar } from 'vscode-textmate';
import * as z from 'zod/mini';
import { messageOf } from '../../../shared/base/unexpected-error';
import { isJsonObject } from '../../../shared/forms/json-values';
import { inEnglish, t } from '../../../shared/l10n/translate';
import { formatProblem } from '../../../shared/manifests/manifest';
import { JsonDocument, JsonError } from '../../files/json-document';
import { decodeText } from '../../files/text-codec';
import { ArchiveError, type VsixArchive } from './vsix-archive';

/** A VS Code extension on its way to a plugin: it reads the one's data, and gathers the other's files. */
export class Conversion {
  /** The plugin's files by their paths. Each is JSON, so nothing else of the extension is installed. */
  readonly files = new Map<string, string>();
  /** What the user must be told is not used, each as the end of a sentence. */
  readonly leftOut: string[] = [];
  /** The same for the plugin's manifest, which is stored, and so does not follow the user's language. */
  readonly leftOutInEnglish: string[] = [];

  constructor(private readonly archive: VsixArchive) {}

  /** The path in the extension's folder that `written` means in the file `from`. */
  resolve(written: string, from = 'package.json'): string {
    const file = path.posix.join(path.posix.dirname(from), written.replaceAll('\\', '/'));
    if (/^\.\.(\/|$)/.test(file))
      throw new Error(t('{file} lies outside the extension', { file: written }));
    return file;
  }

  has(file: string): boolean {
    return this.archive.has(file);
  }

  async readText(file: string): Promise<string> {
    const bytes = await this.archive.read(file);
    if (!bytes) throw new Error(t('{file} is not in the archive', { file }));
    const decoded = await decodeText(bytes).catch(() => undefined);
    if (!decoded) throw new Error(t('{file} is not text', { file }));
    return decoded.text;
  }

  /** Reads an object from JSON with comments, or from a property list. */
  async readData(file: string): Promise<Record<string, unknown>> {
    const text = await this.readText(file);
    const value = text.trimStart().startsWith('<')
      ? parsePropertyList(file, text)
      : parseJson(file, text);
    if (!isJsonObject(value)) throw new Error(t('{file} must hold an object', { file }));
    return value;
  }

  /** Gives the new file's path. */
  addFile(folder: string, name: string, text: string): string {
    const stem = `${folder}/${slugOf(name)}`;
    let file = `${stem}.json`;
    for (let count = 2; this.files.has(file); count++) file = `${stem}-${count}.json`;
    this.files.set(file, text);
    return file;
  }

  /** Converts the entries of one key of `contributes`. A wrong one costs only itself. */
  async each<Declared, Converted>(
    key: string,
    entries: unknown,
    schema: z.ZodMiniType<Declared>,
    convert: (entry: Declared) => Promise<Converted>,
  ): Promise<Converted[]> {
    const converted: Converted[] = [];
    for (const [index, entry] of [entries ?? []].flat().entries()) {
      const result = await this.attempt(
        (cause) => `${key}[${index}]: ${cause}`,
        () => convert(checked(schema, entry)),
      );
      if (result !== undefined) converted.push(result);
    }
    return converted;
  }

  leaveOut(what: string): void {
    this.leftOut.push(withoutFullStop(what));
    this.leftOutInEnglish.push(withoutFullStop(inEnglish(what)));
  }

  /**
   * Notes a failure as something that is left out.
   * @param describe says what that is, and gives the cause after a colon
   */
  async attempt<T>(
    describe: (cause: string) => string,
    work: () => T | Promise<T>,
  ): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof ArchiveError) throw error;
      this.leaveOut(describe(messageOf(error)));
      return undefined;
    }
  }
}

export const withoutFullStop = (text: string): string => text.replace(/[.。]$/, '');

/** A wrong value counts as none. */
export const optionalText = z.catch(z.optional(z.string()), undefined);

/** A name that is safe in an id and in a file's name. */
export const slugOf = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g)
    ?.join('-')
    .slice(0, 50) ?? 'unnamed';

export function checked<T>(schema: z.ZodMiniType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join('.');
  throw new Error(
    field ? t('"{field}" is missing or wrong', { field }) : t('it must be an object'),
  );
}

export function parseJson(file: string, text: string): unknown {
  try {
    return new JsonDocument(file, text).value;
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    throw new Error(formatProblem(error.problem), { cause: error });
  }
}

function parsePropertyList(file: string, text: string): unknown {
  try {
    // The parser would accept a file that has been cut short.
    if (!text.includes('</plist>')) throw new Error(t('{tag} is missing', { tag: '</plist>' }));
    // In spite of its name, it reads any property list.
    return parseRawGrammar(text, 'any.plist');
  } catch (error) {
    const [cause] = messageOf(error).split('~~~');
    throw new Error(t('{file} is not a property list ({cause})', { file, cause: cause?.trim() }), {
      cause: error,
    });
  }
}
