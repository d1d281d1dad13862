import type { Loader, Plugin, PluginBuild } from 'esbuild';
import path from 'node:path';
import { decodeText } from '../../files/text-codec';
import { mayHaveDecorators, withDecoratorMetadata } from './decorators';
import { importsOfT, mayImportT } from './own-translator';
import { isScript, parseSource, withReplacements } from './syntax';
import type { Replacement, SourceFile } from './syntax';
import { isInPackage, type CompileContext } from './compile-context';

const TEXT_LOADERS: Record<string, Loader> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
  '.js': 'jsx',
  '.mjs': 'jsx',
  '.cjs': 'jsx',
  '.jsx': 'jsx',
  '.json': 'json',
  '.css': 'default',
};

/** Says what must change in a script that uses `import.meta`, now that it is part of a bundle. */
export type Relocate = (source: SourceFile, bundler: PluginBuild) => Promise<Replacement[]>;

/** Reads every input. @param seen gets each of the plugin's own scripts */
export function sources(
  context: CompileContext,
  relocate: Relocate,
  seen?: (source: SourceFile) => void,
): Plugin {
  return {
    name: 'sources',
    setup(bundler) {
      bundler.onLoad({ filter: /./, namespace: 'file' }, async ({ path: file }) => {
        const bytes = await context.read(file);
        const loader = TEXT_LOADERS[path.extname(file)];
        const isOwn = !isInPackage(file);
        const moves = isScript(file) && bytes.includes('import.meta');
        const usesApi = isScript(file) && bytes.includes('mullion');
        if (!loader || !(isOwn || moves || usesApi)) return { contents: bytes, loader: 'default' };

        let text = isOwn ? (await decodeText(bytes)).text : bytes.toString();
        if (!isScript(file)) return { contents: text, loader };
        const translates = mayImportT(text);
        const source = moves || seen || translates ? parseSource(file, text) : undefined;
        if (source && isOwn) seen?.(source);
        if (source)
          text = withReplacements(text, [
            ...(moves ? await relocate(source, bundler) : []),
            ...(translates ? importsOfT(source, text) : []),
          ]);
        if (!isOwn) return { contents: text, loader: 'default' };
        if (!mayHaveDecorators(text)) return { contents: text, loader };
        const { code, map } = await withDecoratorMetadata(text, file);
        context.transformed(file, map);
        return { contents: code, loader };
      });
    },
  };
}
