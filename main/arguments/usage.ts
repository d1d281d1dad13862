// The text of --help.
import { isMullion, type Product } from '../../shared/manifests/product';

const RUNNING = `
  --user-data-dir DIR      Keep preferences, layouts and installed plugins in the folder DIR.
  --perspective ID         Open the window in the perspective ID.
  --locale TAG             Use the language TAG, such as de or zh-CN, for this run.
  --trust-folder           Trust the folders named on this command line until the app quits.
  --wait                   Return only when the editors of the named files have been closed.
  --diff LEFT RIGHT        Compare two files.
  --version                Print the version number and exit.
  --help                   Print this help text and exit.
  --                       Treat all further arguments as paths, even if they begin with "-".`;

const UPDATES = `
  --check-for-updates      Print the newer version, or that there is none, and exit.`;

const COMMANDS = `

  --list-commands          Print the commands that --run can run.
  --run ID [folder]        Run the command ID without a window, and print its result.
                           Add --help to print its parameters instead.
  --arg NAME=VALUE         Give the command an argument. This option may be repeated.
  --args JSON              Give the command its arguments as a JSON object. With "-" in
                           place of JSON, they are read from standard input.`;

const AGENTS = `
  --mcp [folder]           Offer commands to an AI agent, as a Model Context Protocol server
                           on standard input and output.`;

const PLUGINS = `

  --plugins DIR            Also load the plugin in DIR, or the plugins in its subfolders.
                           This option may be repeated.
  --safe-mode              Load only the plugins that are bundled with the app.
  --new-plugin DIR         Create a working plugin in the folder DIR.
  --check-plugin DIR       Validate and compile the plugin in DIR. The exit code is 0 if the
                           plugin has no errors, and 1 otherwise.
  --extract-messages DIR   Write the texts of the plugin in DIR to its l10n/en.json, and list
                           what each of its other catalogues lacks.
  --pack-plugin DIR        Pack the plugin in DIR into a .tgz file in the current folder.
                           Add --out FOLDER to write the file to another folder.
  --install-plugin SPEC    Install a plugin. SPEC is a .tgz file, a VS Code extension's .vsix
                           file, a folder, or the name of a package in your npm registry.
  --uninstall-plugin ID    Remove the installed plugin ID.
  --update-plugins         Update the plugins that were installed from an npm registry.
  --list-plugins           Print the id, version and origin of each plugin.`;

const PRODUCTS = `

  --new-product DIR        Create a working product in the folder DIR.
  --product DIR            Run the product in DIR from its source, without packaging it.
  --package-product DIR    Build the installers of the product in DIR, in DIR/release.
                           Add --out FOLDER to write the installers to another folder.
  --unpacked               With --package-product, build only the app's folder instead of
                           the installers, and print the path of the executable.
  --new-update-key FILE    Write a private key for signing updates to FILE, and print the
                           public key that belongs in product.json.
  --update-key FILE        With --package-product, also write the update feed, and sign it
                           with the private key in FILE.`;

/** @param subcommands the lines that list the product's subcommands */
export function usageOf(product: Product, subcommands: readonly string[] = []): string {
  const { executable, agents, userPlugins, updates } = product;
  const sections = [
    RUNNING,
    updates && UPDATES,
    COMMANDS,
    agents && AGENTS,
    userPlugins && PLUGINS,
    isMullion(product) && PRODUCTS,
  ];
  const forSubcommands = [
    `       ${executable} SUBCOMMAND [folder] [--NAME VALUE]...`,
    '',
    'Subcommands, each of which has a --help of its own:',
    ...subcommands,
    '',
    'Options:',
  ];
  return [
    `Usage: ${executable} [folder] [file[:line[:column]]]... [options]`,
    ...(subcommands.length > 0 ? forSubcommands : ['']),
    sections.filter(Boolean).join('').replace(/^\n/, ''),
    '',
    'Any other flag is passed to Chromium. Write the value of such a flag as --flag=value.',
  ].join('\n');
}
