// Chromium's sandbox needs either user namespaces or a helper that is root's. Without both, it aborts.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** Each setting, with the value at which it denies them. */
const DENYING = {
  'kernel.apparmor_restrict_unprivileged_userns': '1',
  'kernel.unprivileged_userns_clone': '0',
  'user.max_user_namespaces': '0',
};

/** @param {string} name */
function systemSetting(name) {
  try {
    return fs.readFileSync(path.join('/proc/sys', ...name.split('.')), 'utf8').trim();
  } catch {
    return undefined;
  }
}

/** A container or an outer namespace can deny them with no setting to show for it. */
const cannotMakeNamespace = () => spawnSync('unshare', ['--user', 'true']).status === 1;

/**
 * The cause and the cure, if the sandbox is why Electron has aborted. It is asked only afterwards,
 * since an AppArmor profile may allow what the settings deny.
 * @param {string} executable
 * @param {(name: string) => string | undefined} [settingOf]
 * @param {() => boolean} [isDenied]
 */
export function sandboxAdvice(
  executable,
  settingOf = systemSetting,
  isDenied = cannotMakeNamespace,
) {
  const [setting] = Object.entries(DENYING).filter(([name, value]) => settingOf(name) === value);
  const helper = path.join(path.dirname(executable), 'chrome-sandbox');
  const stats = fs.statSync(helper, { throwIfNoEntry: false });
  if ((stats?.uid === 0 && (stats.mode & 0o4000) !== 0) || !(setting || isDenied()))
    return undefined;
  const quoted = `'${helper.replaceAll("'", `'\\''`)}'`;
  let advice = 'This Electron has no helper that could stand in.\n';
  if (stats) {
    advice = `Give it its own helper instead, and start again:\n\n  sudo chown root:root ${quoted} && sudo chmod 4755 ${quoted}\n`;
  } else if (setting) {
    const [name, value] = setting;
    const allowing = name.startsWith('user.') ? 15000 : 1 - Number(value);
    advice = `This Electron has no helper that could stand in, so allow them until the next boot:\n\n  sudo sysctl ${name}=${allowing}\n`;
  }
  return (
    `Chromium’s sandbox cannot start, because this system denies user namespaces${setting ? ` (${setting.join(' = ')})` : ''}. ${advice}\n` +
    'The app never turns the sandbox off by itself. --no-sandbox does, at your own risk.'
  );
}

// The launcher of a .tar.gz runs a copy of this file, with the app's executable as its Node.
if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(sandboxAdvice(process.execPath) ?? '');
