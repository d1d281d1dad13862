// The user's npm configuration, read without npm, which the user of a product need not have.
import { parse } from 'ini';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { rootCertificates } from 'node:tls';

type Config = Record<string, unknown>;

/** For npm-registry-fetch, apart from `httpProxy`, which serves an `http:` address when there is no `proxy`. */
export type RegistryOptions = Config & { proxy?: string; httpProxy?: string };

/** Puts in the value of each `${NAME}`, in a text or a list. A backslash before it keeps it as it is. */
function expanded(value: unknown, env: NodeJS.ProcessEnv): unknown {
  if (Array.isArray(value)) return value.map((each) => expanded(each, env));
  if (typeof value !== 'string') return value;
  return value.replace(
    /(\\*)(\$\{([^${}?]+)(\?)?\})/g,
    (_, slashes: string, whole: string, name: string, optional) =>
      '\\'.repeat(slashes.length >> 1) +
      (slashes.length % 2 === 1 ? whole : (env[name] ?? (optional ? '' : whole))),
  );
}

/** A setting that is a path, which may begin with `~`. */
function pathIn(value: unknown, env: NodeJS.ProcessEnv): string | undefined {
  if (typeof value !== 'string' || value.trim() === '') return undefined;
  return path.resolve(value.trim().replace(/^~(?=[\\/])/, () => env.HOME || os.homedir()));
}

/** As for npm, a file that is not there is no fault. */
function textAt(value: unknown, env: NodeJS.ProcessEnv): string | undefined {
  const file = pathIn(value, env);
  if (file === undefined || !fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    return undefined;
  return fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '');
}

function fileAt(file: unknown, env: NodeJS.ProcessEnv): Config {
  const written = Object.entries<unknown>(parse(textAt(file, env) ?? ''));
  return Object.fromEntries(
    written.map(([key, value]) => [String(expanded(key, env)), expanded(value, env)]),
  );
}

function fromEnvironment(env: NodeJS.ProcessEnv): Config {
  // npm itself writes small letters, so those come last and win.
  const set = Object.entries(env)
    .filter(([name, value]) => /^npm_config_/i.test(name) && value)
    .sort();
  const keyOf = (name: string): string =>
    name.startsWith('//') ? name : name.replace(/(?!^)_/g, '-').toLowerCase();
  return Object.fromEntries(
    set.map(([name, value]) => [keyOf(name.slice('npm_config_'.length)), expanded(value, env)]),
  );
}

/** A setting that is on. */
const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && !['', 'false', 'null'].includes(value) ? value : undefined;

/** In the environment, an empty line parts the items of a list. */
const listOf = (value: unknown): string[] =>
  [value].flat().flatMap((each) => textOf(each)?.split('\n\n') ?? []);

/** Undefined for the system's own. Node reads its variable only as it starts, when the app may not have had it. */
function authorities(all: Config, env: NodeJS.ProcessEnv): string[] | undefined {
  const inFile = textAt(all.cafile, env);
  const own = inFile ? [inFile] : listOf(all.ca);
  if (own.length > 0) return own;
  const extra = textAt(env.NODE_EXTRA_CA_CERTS, env);
  return extra ? [...rootCertificates, extra] : undefined;
}

/** Beside the `node` that the PATH leads to. */
function usualPrefix(env: NodeJS.ProcessEnv): string | undefined {
  if (process.platform === 'win32') return env.APPDATA && path.join(env.APPDATA, 'npm');
  const node = (env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, 'node'))
    .find(fs.existsSync);
  return node && path.resolve(fs.realpathSync(node), '../..');
}

/**
 * The environment wins over the project's file, the user's, and then the global one.
 * @param project the folder whose .npmrc counts too
 */
export function registryOptions(env: NodeJS.ProcessEnv, project?: string): RegistryOptions {
  const near = { ...fileAt(project && path.join(project, '.npmrc'), env), ...fromEnvironment(env) };
  const user = { ...fileAt(near.userconfig ?? '~/.npmrc', env), ...near };
  const prefix = pathIn(user.prefix ?? env.PREFIX, env) ?? usualPrefix(env);
  const all = {
    ...fileAt(user.globalconfig ?? (prefix && path.join(prefix, 'etc/npmrc')), env),
    ...user,
  };
  const forRegistries = Object.entries(all)
    .filter(([key]) => /^\/\/|^(@.+:)?registry$/.test(key))
    .map(
      ([key, value]) => [key, /:(cert|key)file$/.test(key) ? pathIn(value, env) : value] as const,
    );
  const variable = (name: string) => textOf(env[name] ?? env[name.toUpperCase()]);
  return {
    ...Object.fromEntries(forRegistries),
    strictSSL: String(all['strict-ssl']) !== 'false',
    ca: authorities(all, env),
    cert: textOf(all.cert),
    key: textOf(all.key),
    proxy: textOf(all['https-proxy']) ?? textOf(all.proxy) ?? variable('https_proxy'),
    httpProxy: variable('http_proxy'),
    noProxy: listOf(all.noproxy).join(',') || variable('no_proxy'),
  };
}
