import type { Manifest } from '../../shared/manifests/manifest';
import { dataOf, type Kind } from '../../shared/manifests/points';

/** The entries of these manifests by their kind, each with its plugin, as `declaredPreferences` asks for them. */
export const entriesAmong =
  (manifests: readonly Manifest[]) =>
  <K extends Kind>(kind: K) =>
    manifests.flatMap((manifest) =>
      dataOf(manifest, kind).map((data) => ({ ...data, plugin: { manifest } })),
    );
