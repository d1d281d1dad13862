// What the command line does with plugins. Each gives the exit code.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { describeIncomingPlugins, titleOf } from '../../shared/ipc/install-wording';
import { formatProblem } from '../../shared/manifests/manifest';
import { createPlugin } from '../scaffolds/new-plugin';
import { Installer } from '../sharing/installer';
import { registryOptions } from '../sharing/npm-config';
import { packPlugin } from '../sharing/pack-plugin';
import { checkPlugin, type CheckEnvironment } from './check-plugin';
import { extractMessages } from './extract-messages';
import type { CommandLine, CliTask } from '../arguments/command-line';
import { printError, print } from '../arguments/output';
import { typeErrorsIn } from './type-errors';

export async function pluginCommand(
  { flag, value }: CliTask,
  line: CommandLine,
  environment: CheckEnvironment,
  pluginsFolder: string,
): Promise<number> {
  const installer = new Installer(environment.sources, pluginsFolder, () =>
    Promise.resolve(registryOptions(process.env, process.cwd())),
  );
  if (flag === '--check-plugin') return check(value, environment);
  if (flag === '--extract-messages') return extractMessages(value, environment.sources);
  if (flag === '--pack-plugin') return pack(value, environment, line.output ?? process.cwd());
  if (flag === '--install-plugin') return install(installer, value);
  if (flag === '--update-plugins') return install(installer, undefined);
  if (flag === '--uninstall-plugin') {
    const kept = await installer.uninstall(value);
    print(`Uninstalled ${value}.${kept ? ` Its folder is kept as ${kept}` : ''}`);
  } else {
    await createPlugin(value);
    print(`Made a plugin in ${value}. Try it with --plugins ${JSON.stringify(value)}`);
  }
  return 0;
}

async function checked(folder: string, environment: CheckEnvironment) {
  const result = await checkPlugin(folder, environment);
  for (const problem of result.problems) printError(formatProblem(problem));
  for (const note of result.notes) print(note);
  return result;
}

async function check(folder: string, environment: CheckEnvironment): Promise<number> {
  const { problems } = await checked(folder, environment);
  // A plugin runs in spite of these, so they do not fail the check.
  const typeErrors = problems.length === 0 ? typeErrorsIn(folder, environment.productFolder) : [];
  for (const problem of typeErrors) printError(formatProblem(problem));
  if (problems.length + typeErrors.length === 0) print(`${folder}: no problems.`);
  return problems.length === 0 ? 0 : 1;
}

async function pack(
  folder: string,
  environment: CheckEnvironment,
  output: string,
): Promise<number> {
  const { plugin, code, problems } = await checked(folder, environment);
  // What it requires need not be on its author's machine, nor its Mullion be this one.
  const isFatal = problems.some(
    ({ severity, field = '' }) => severity === 'error' && !/^(requires|engines)\./.test(field),
  );
  if (!plugin || isFatal) return 1;
  const work = fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-pack-'));
  try {
    print(await packPlugin(plugin, code, work, output));
    return 0;
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

async function install(installer: Installer, spec: string | undefined): Promise<number> {
  const { incoming, commit, discard } = await installer.prepare(spec);
  try {
    if (incoming.length === 0) {
      print('All plugins are up to date.');
      return 0;
    }
    print(describeIncomingPlugins(incoming));
    if (!(await isConfirmed())) return 1;
    commit();
    for (const each of incoming) print(`Installed ${titleOf({ ...each, name: each.id })}.`);
    return 0;
  } finally {
    await discard();
  }
}

/** A script has said what it wants by its command line. */
async function isConfirmed(): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return true;
  const terminal = createInterface(process.stdin, process.stdout);
  const answer = await terminal.question('Install? (y/N) ').catch(() => '');
  terminal.close();
  return /^y/i.test(answer.trim());
}
