import satisfies from 'semver/functions/satisfies';
import { VERSION } from '../installation';

/** A plugin's prerelease counts as any other version. */
export const satisfiesRange = (version: string, range: string): boolean =>
  satisfies(version, range, { includePrerelease: true });

/** Of a manifest, or of a release in a registry. */
export const supportsThisVersion = ({ engines }: { engines?: { mullion?: string } }): boolean =>
  satisfiesRange(VERSION, engines?.mullion ?? '*');
