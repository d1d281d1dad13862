// What electron-builder is told about a product.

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
    appId: product.id,
    productName: product.name,
    directories: { output, buildResources: icons },
    icon: `${icons}/512x512.png`,
    // Plugins' folders, native packages and programs such as ripgrep must be real files.
    asar: false,
    // The app's folder is complete, and is copied as it is after this.
    files: ['package.json'],
    beforeBuild: () => Promise.resolve(false),
    fileAssociations: fileTypes.flatMap(({ name, extensions }) =>
      extensions.map((ext) => ({ ext, name, description: name, role: 'Editor' })),
    ),
    linux: { executableName: product.executable, category: category.linux, icon: icons },
    mac: {
      category: category.mac,
      target: 'dmg',
      extendInfo: documentTypes.length > 0 ? { CFBundleDocumentTypes: documentTypes } : undefined,
    },
    win: { target: 'nsis' },
    // Only an installer for all users can claim file types.
    nsis: {
      oneClick: false,
      allowToChangeInstallationDirectory: true,
      perMachine: fileTypes.some(({ isOwn }) => isOwn),
    },
  };
}
