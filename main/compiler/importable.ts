// The files other than scripts that a plugin can import.

/** These become data URLs. */
export const INLINED = ['svg', 'png', 'jpg', 'jpeg', 'gif', 'webp', 'woff', 'woff2', 'ttf'];
/** These are copied beside the code, and become their URLs there. */
export const COPIED = [
  'apng',
  'avif',
  'bmp',
  'ico',
  'cur',
  'otf',
  'eot',
  'pdf',
  'glb',
  'gltf',
  'bin',
  'mp3',
  'mp4',
  'm4a',
  'aac',
  'wav',
  'flac',
  'ogg',
  'opus',
  'webm',
  'mov',
  'vtt',
];

const declared = (ending: string, type: string): string =>
  `declare module '*${ending}' {\n  const value: ${type};\n  export default value;\n}`;

/** What TypeScript must be told of them. Of two patterns that fit, it takes the first. */
export const IMPORT_DECLARATIONS = `${[
  declared('.module.css', 'Readonly<Record<string, string>>'),
  "declare module '*.css' {}",
  "declare module '*.wasm';",
  declared('?init', '(imports?: WebAssembly.Imports) => Promise<WebAssembly.Instance>'),
  declared('?worker', 'new (options?: WorkerOptions) => Worker'),
  declared('?sharedworker', 'new (options?: WorkerOptions) => SharedWorker'),
  ...['?url', '?worker&url', '?raw', '?inline', '.txt'].map((ending) => declared(ending, 'string')),
  ...[...INLINED, ...COPIED]
    .flatMap((extension) => [extension, extension.toUpperCase()])
    .map((extension) => declared(`.${extension}`, 'string')),
  'interface ImportMeta {\n  readonly env: { MODE: string; DEV: boolean; PROD: boolean };\n}',
].join('\n')}\n`;
