// npm runs this before it packs the project, which it also does to install from a git URL.
import fs from 'node:fs';
import path from 'node:path';
import { installAndBuild } from './prepare.mjs';
import { root, script } from './script.mjs';

/**
 * For "npm install -g <git URL>", npm starts a second npm in a temporary clone, and passes -g on to
 * it. That one moves the first one's half-made folder aside, and puts a link to the clone in its
 * place, so the install ends in a folder that is about to be deleted. This puts the folder back.
 */
function undoLinkToClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !path.basename(root).startsWith('git-clone')) return;
  const packages = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const link = path.join(packages, 'mullion');
  if (
    !fs.lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() ||
    fs.realpathSync(link) !== fs.realpathSync(root)
  )
    return;
  fs.unlinkSync(link);
  const aside = fs.readdirSync(packages).find((name) => name.startsWith('.mullion-'));
  if (aside) fs.renameSync(path.join(packages, aside), link);
  else fs.mkdirSync(link);
}

// It also runs it at the end of an install in the project, which the other scripts start themselves.
if (!process.env.MULLION_INSTALLING) {
  undoLinkToClone();
  await script(installAndBuild);
}
