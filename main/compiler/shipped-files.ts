/** Of a plugin's folder, what is only for working on it. A path has `/` between its names. */
export const isDevelopmentFile = (inside: string): boolean =>
  /(^|\/)(\.[^/]+|node_modules)(\/|$)|^(tests?|test-results|playwright-report)(\/|$)|^(playwright\.config\.\w+|package-lock\.json|yarn\.lock|pnpm-lock\.yaml|[^/]+\.tgz)$/.test(
    inside,
  );
