import fs from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import path from 'node:path';
import type { PluginHost, ServedCode } from './plugin-host';

const FRAME = /(mullion:\/\/app\/code\/([\w.-]+)\/\d+)\/([\w-]+\.js):(\d+):(\d+)/g;
const INLINE_MAP = '//# sourceMappingURL=data:application/json;base64,';

/** Finds the lines of plugins' source for places in their compiled code. */
export class SourcePositions {
  private readonly maps = new WeakMap<ServedCode, Map<string, SourceMap | undefined>>();

  constructor(private readonly plugins: Pick<PluginHost, 'codeOf'>) {}

  /** Gives the text with each such place of a stack trace replaced. */
  applyTo(text: string): string {
    return text.replace(
      FRAME,
      (frame, base: string, id: string, file: string, line: string, column: string) => {
        const code = this.plugins.codeOf(id);
        if (!code?.moduleUrl.startsWith(`${base}/`)) return frame;
        try {
          const entry = this.mapOf(code, file)?.findEntry(Number(line) - 1, Number(column) - 1);
          if (!entry || !('originalSource' in entry) || !entry.originalSource) return frame;
          return `${path.resolve(code.folder, decodeURI(entry.originalSource))}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
        } catch {
          return frame;
        }
      },
    );
  }

  private mapOf(code: ServedCode, file: string): SourceMap | undefined {
    const known = this.maps.get(code) ?? new Map<string, SourceMap | undefined>();
    this.maps.set(code, known);
    if (!known.has(file)) {
      known.set(file, undefined);
      const encoded = fs
        .readFileSync(path.join(code.folder, file), 'utf8')
        .split(INLINE_MAP)
        .slice(1)
        .at(-1);
      if (encoded)
        known.set(
          file,
          new SourceMap(JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMapPayload),
        );
    }
    return known.get(file);
  }
}
