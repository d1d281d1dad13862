// What the compiler takes and gives. Importing this file loads no compiler.
import type { Problem, Share } from '../../shared/manifests/manifest';

export const MODULE_FILE = 'index.js';
export const STYLE_FILE = 'index.css';
export const BACKEND_FILE = 'backend.cjs';
export const RECORD_FILE = 'compilation.json';
/** Where a bundled plugin's compiled code lies, inside its folder. */
export const BUNDLED_CODE_FOLDER = 'code';
/** Stands for the first load of a bundled plugin in its URL, which is thus known from the start. */
export const BUNDLED_LOAD = 'bundled';
/** `plugin:<id>` becomes this path beside the module, where the scheme serves that plugin's exports. */
export const REQUIRES_FOLDER = 'requires';

/**
 * With this first line, V8 compiles a whole module off the main thread, and its cache holds every function. Of any other
 * module it keeps only the top level, and compiles each function anew at every start.
 */
export const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad';

/** The file of a shared package, beside the module of the plugin that shares it. */
export const sharedFileOf = (name: string): string => `shared-${name.replace(/[@/]/g, '_')}.js`;

/** In place of the digest of a file that was looked for and not found. */
export const ABSENT = '';

export interface ApiFiles {
  /** The module that a backend gets as `mullion`. */
  backend: string;
  /** The module `mullion/backend`. */
  backendTools: string;
  /** The API's declarations. With them, the code is checked for the usual mistakes. */
  types?: string;
}

export interface CompileJob {
  id: string;
  folder: string;
  /** Where the backend runs: absolute, or from the output folder. */
  home: string;
  main: string;
  backend?: string;
  requires: string[];
  shares: Share[];
  /** The packages that come from other plugins, each with its plugin's id. */
  borrowed: Record<string, string>;
  /** The exports that the manifest names, and those of them that are made by injection. */
  named: string[];
  injected: string[];
  api: ApiFiles;
  outputFolder: string;
  minify?: boolean;
  /** Even if it is minified. */
  keepNames?: boolean;
  define?: Record<string, string>;
  /** The only packages that are there when the backend runs. Any other is compiled in. By default, all are there. */
  installed?: string[];
}

export interface Compilation {
  exports: string[];
  /** The files of shared packages that have a default export. */
  sharedDefaults: string[];
  hasStyle: boolean;
  /** The files that the module imports before it runs. */
  chunks: string[];
  /** Its module only defines things and imports no other plugin's, so it may run before the workbench is there. */
  runsEarly?: boolean;
  /** Every file that was read, with the digest of what was in it. */
  inputs: Record<string, string>;
  /** The names of the packages that the backend loads. */
  packages: string[];
  /** The faults that did not stop the compilation. */
  problems: Problem[];
}

export interface CompileResult {
  compilation?: Compilation;
  problems: Problem[];
}
