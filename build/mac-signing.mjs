/**
 * macOS calls an app with no signature at all damaged, and electron-builder signs nothing unless it
 * finds an identity. An ad hoc signature has no team, so the hardened runtime would refuse its libraries.
 * @param {NodeJS.ProcessEnv} env
 * @param {string} identities what `security find-identity -v -p codesigning` prints
 * @param {{ required?: boolean, mac?: { identity?: string } }} [signing] what the product asks for
 */
export function macSigning(env, identities, signing = {}) {
  const hasIdentity =
    Boolean(env.CSC_LINK || env.CSC_NAME || signing.mac?.identity || signing.required) ||
    (env.CSC_IDENTITY_AUTO_DISCOVERY !== 'false' &&
      identities.includes('Developer ID Application'));
  if (hasIdentity) return { config: {}, env: {} };
  // It signs nothing in the build of a pull request unless told to, which guards secrets. An ad hoc signature has none.
  return {
    config: { identity: '-', hardenedRuntime: false },
    env: { CSC_FOR_PULL_REQUEST: 'true' },
  };
}
