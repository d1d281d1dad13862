// The user's npm configuration, read without npm, which the user of a product need not have.
import { parse } from 'ini';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

type Config = Record<string, unknown>;

function fileAt(file: unknown, env: NodeJS.ProcessEnv): Config {
  if (typeof file !== 'string' || !fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    return {};
  const expand = (text: string): string =>
    text.replace(
      /\$\{([^${}?]+)(\?)?\}/g,
      (whole, name: string, optional) => env[name] ?? (optional ? '' : whole),
    );
  const written = Object.entries<unknown>(
    parse(fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '')),
  );
  return Object.fromEntries(
    written.map(([key, value]) => [expand(key), typeof value === 'string' ? expand(value) : value]),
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
    set.map(([name, value]) => [keyOf(name.slice('npm_config_'.length)), value]),
  );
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
 * The options for npm-registry-fetch. The environment wins over the project's file, the user's, and then the global one.
 * @param project the folder whose .npmrc counts too
 */
export function registryOptions(env: NodeJS.ProcessEnv, project?: string): Config {
  const near = { ...fileAt(project && path.join(project, '.npmrc'), env), ...fromEnvironment(env) };
  const user = { ...fileAt(near.userconfig ?? path.join(os.homedir(), '.npmrc'), env), ...near };
  const prefix = typeof user.prefix === 'string' ? user.prefix : usualPrefix(env);
  const all = {
    ...fileAt(user.globalconfig ?? (prefix && path.join(prefix, 'etc/npmrc')), env),
    ...user,
  };
  const forRegistries = Object.entries(all).filter(([key]) => /^\/\/|^(@.+:)?registry$/.test(key));
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' && value !== 'false' ? value : undefined;
  return {
    ...Object.fromEntries(forRegistries),
    strictSSL: String(all['strict-ssl']) !== 'false',
    ca:
      typeof all.cafile === 'string' ? fs.readFileSync(all.cafile, 'utf8') : (all.ca ?? undefined),
    proxy: text(all['https-proxy']) ?? text(all.proxy),
    noProxy: text(all.noproxy),
  };
}
