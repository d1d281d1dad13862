// What electron-builder is told about a product, beyond electron-builder.yml.
import path from 'node:path';
import { root } from './script.mjs';

/** @typedef {import('../main/products/packaging-job').PackagingJob} PackagingJob */

const MAC_TYPES = /** @type {Record<string, string>} */ ({
  'text/plain': 'public.text',
  'inode/directory': 'public.folder',
});

/**
 * @param {PackagingJob} job
 * @returns {import('electron-builder').Configuration}
 */
export function builderConfig({ product, icons, output, category, fileTypes, signing }) {
  const { urlScheme, updates } = product;
  const documentTypes = fileTypes.flatMap(({ name, mimeTypes, isOwn }) => {
    const known = isOwn ? [] : mimeTypes.flatMap((type) => MAC_TYPES[type] ?? []);
    const role = { CFBundleTypeRole: 'Editor', LSHandlerRank: 'Alternate' };
    return known.length > 0 ? { CFBundleTypeName: name, ...role, LSItemContentTypes: known } : [];
  });
  return {
    extends: path.join(root, 'electron-builder.yml'),
    appId: product.id,
    productName: product.name,
    directories: { output, buildResources: icons },
    icon: `${icons}/512x512.png`,
    fileAssociations: fileTypes.flatMap(({ name, extensions }) =>
      extensions.map((ext) => ({ ext, name, description: name, role: 'Editor' })),
    ),
    linux: { executableName: product.executable, category: category.linux, icon: icons },
    protocols: urlScheme ? [{ name: product.name, schemes: [urlScheme] }] : [],
    // With this, it writes the app-update.yml that its updater reads. Nothing is uploaded.
    publish:
      updates && process.platform !== 'linux' ? { provider: 'generic', url: updates.url } : null,
    forceCodeSigning: process.platform !== 'linux' && signing.required,
    win: { ...signing.win },
    mac: {
      ...signing.mac,
      // macOS updates an app from a zip.
      target: updates ? ['dmg', 'zip'] : 'dmg',
      artifactName: updates ? '${name}-${version}-mac-${arch}.${ext}' : undefined,
      category: category.mac,
      extendInfo: documentTypes.length > 0 ? { CFBundleDocumentTypes: documentTypes } : undefined,
    },
    // Only an installer for all users can claim file types.
    nsis: {
      perMachine: fileTypes.some(({ isOwn }) => isOwn),
      artifactName: updates ? '${name}-${version}-windows-${arch}.${ext}' : undefined,
      include: urlScheme && path.join(icons, '../links.nsh'),
    },
  };
}

/**
 * electron-builder's `protocols` does nothing for NSIS. The `--` keeps a link with quotes in it from adding flags.
 * @param {string} scheme
 */
export function windowsLinkScript(scheme) {
  const key = `Software\\Classes\\${scheme}`;
  return [
    '!macro customInstall',
    `  WriteRegStr SHELL_CONTEXT "${key}" "" "URL:${scheme}"`,
    `  WriteRegStr SHELL_CONTEXT "${key}" "URL Protocol" ""`,
    `  WriteRegStr SHELL_CONTEXT "${key}\\shell\\open\\command" "" '"$INSTDIR\\\${APP_EXECUTABLE_FILENAME}" -- "%1"'`,
    '!macroend',
    '!macro customUnInstall',
    `  DeleteRegKey SHELL_CONTEXT "${key}"`,
    '!macroend',
    '',
  ].join('\n');
}
