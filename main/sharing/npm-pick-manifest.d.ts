declare module 'npm-pick-manifest' {
  /** Throws if no version fits. */
  export default function pickManifest<Release>(
    listing: { versions?: Record<string, Release> },
    wanted: string,
  ): Release | undefined;
}
