// What dist/ is made of, so that a product can leave pieces out. The build writes down what each needs.

export const CONTENTS_FILE = 'contents.json';
export const RESVG_FILE = 'resvg.wasm';

export interface PieceRequirements {
  /** Of what is compiled into it. */
  licences: string[];
  /** The packages that it loads as it runs. */
  packages: string[];
}

/** By the name of a piece, or the id of a bundled plugin. */
export type Contents = Record<string, PieceRequirements>;

export const PIECES = {
  core: [
    'main.js',
    'application.js',
    'windowless.js',
    'hand-over.js',
    'hand-over.pl',
    'watch-service.js',
    'windowless-run.js',
    'remote-server.js',
    'diagnostics.js',
    'check-for-updates.js',
    'preload.js',
    'code-pages.js',
    'manifest-check.js',
    'point-check.js',
    'catalogue-check.js',
    'globs.js',
    'icu-messages.js',
    'l10n',
    'backend-process.js',
    'watcher-process.js',
    'renderer/mullion.js',
    'renderer/mullion.css',
    'renderer/pattern-thread.js',
  ],
  /** For users' plugins. */
  compiler: [
    'compiler-worker.js',
    'backend-api.mjs',
    'mullion-backend.mjs',
    'mullion-backend.d.ts',
    'plugin-tools.js',
    'mullion.d.ts',
    'plugin-types',
    'plugin.schema.json',
    'starter',
  ],
  /** For `--mcp`. */
  agents: ['mcp-server.js'],
  updates: ['updater.js'],
  /** Only Mullion makes and runs other products. */
  products: ['product-tools.js', 'product.schema.json', RESVG_FILE, 'manual'],
};
