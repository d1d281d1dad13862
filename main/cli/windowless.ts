// The entry of the flags that need no window. It runs as plain Node.
import path from 'node:path';
import { isMullion, type Product } from '../../shared/manifests/product';
import { ownProduct, portableFolder, usualUserData } from '../installation';
import { findPlugins, type PluginSource } from '../manifests/discovery';
import { pluginSources, userPluginsFolder } from '../plugins/plugin-locations';
import { recordIn } from '../sharing/install-record';
import { requireUserPlugins } from '../sharing/installs';
import { parseCommandLine, productFolderIn, type CommandLine } from '../arguments/command-line';
import { NEEDS_ELECTRON } from '../arguments/handed-over';
import { usageOf } from '../arguments/usage';
import {
  commandHelp,
  listCommands,
  subcommandLines,
  type Installation,
} from './installed-commands';
import { print, reportFailure } from '../arguments/output';

function productTools(own: Product) {
  if (!isMullion(own)) throw new Error(`${own.name} cannot make or run other products.`);
  return import('../products/product-tools');
}

async function listPlugins(sources: readonly PluginSource[], installedIn: string): Promise<void> {
  for (const { manifest, folder, bundled } of (await findPlugins(sources)).plugins) {
    const from = recordIn(folder)?.package;
    let origin = folder;
    if (bundled) origin = 'bundled';
    else if (path.dirname(folder) === installedIn)
      origin = from ? `installed from ${from}` : 'installed';
    print(`${manifest.id} ${manifest.version} (${origin})`);
  }
}

async function runWithoutTask(line: CommandLine, installation: Installation): Promise<void> {
  const { product, userData } = installation;
  const printsHelp = line.help || !(line.version || line.mcp || line.wait);
  if (printsHelp && line.run) print(await commandHelp(installation, line.run));
  else if (printsHelp) print(usageOf(product, await subcommandLines(installation)));
  else if (line.version) print(product.version);
  else if (line.mcp) await (await import('./mcp/mcp-server')).serveMcp(line, installation);
  else await (await import('./wait')).openAndWait(line, product, userData);
}

async function run(own: Product): Promise<number> {
  const args = process.argv.slice(2);
  const describe = async (place: string): Promise<Product> =>
    (await (await productTools(own)).describeProduct(place)).product;
  const place = productFolderIn(args, process.cwd());
  const named = place ? await describe(place) : own;
  const line = parseCommandLine(args, process.cwd(), named);
  const { task, output, unpacked = false, updateKey } = line;
  // The npm command has taken a subcommand's parameter, such as `--version`, for one of these flags.
  if (line.run && !line.help && !line.version) return NEEDS_ELECTRON;
  const isForAuthors =
    task !== undefined && /^--(check-plugin|pack-plugin|extract-messages)$/.test(task.flag);
  const around =
    isForAuthors && isMullion(own)
      ? await (await productTools(own)).findEnclosingProduct(task.value)
      : undefined;
  const product = around && !place ? await describe(around) : named;
  const userData = line.userDataFolder ?? portableFolder() ?? usualUserData(product);
  const sources = pluginSources(line, userData, product);
  const installation = { product, userData, sources };
  if (line.help || line.version || !task) {
    await runWithoutTask(line, installation);
    return 0;
  }
  const { flag, value } = task;
  const installedIn = userPluginsFolder(userData);
  if (flag === '--package-product')
    return (await productTools(own)).packageAt(value, {
      output: output ?? path.join(value, 'release'),
      isUnpacked: unpacked,
      keyFile: updateKey,
    });
  if (flag === '--describe-product') {
    print(JSON.stringify(await (await productTools(own)).describeProduct(value)));
  } else if (flag === '--new-product') {
    await (await productTools(own)).createProduct(value);
    print(`Made a product in ${value}. Try it with --product ${JSON.stringify(value)}`);
  } else if (flag === '--new-update-key') {
    const publicKey = await (await productTools(own)).createUpdateKey(value);
    print(`Wrote the private key to ${value}. Keep it secret, and keep a copy of it.`);
    print(`This is the "publicKey" for "updates" in product.json:\n${publicKey}`);
  } else if (flag === '--check-for-updates') {
    print(await (await import('./check-for-updates')).checkForUpdates(product, place));
  } else if (flag === '--list-plugins') {
    await listPlugins(sources, installedIn);
  } else if (flag === '--list-commands') {
    await listCommands(installation);
  } else {
    requireUserPlugins(isForAuthors ? own : product);
    return (await import('./plugin-tools')).pluginCommand(
      task,
      line,
      { product, sources, productFolder: around },
      installedIn,
    );
  }
  return 0;
}

process.noAsar = true;
run(ownProduct()).then(
  (code) => process.exit(code),
  (error: unknown) => process.exit(reportFailure(error, ownProduct())),
);
