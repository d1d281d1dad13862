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
export function builderConfig({ product, icons, output, category, fileTypes }) {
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
    mac: {
      category: category.mac,
      extendInfo: documentTypes.length > 0 ? { CFBundleDocumentTypes: documentTypes } : undefined,
    },
    // Only an installer for all users can claim file types.
    nsis: { perMachine: fileTypes.some(({ isOwn }) => isOwn) },
  };
}
