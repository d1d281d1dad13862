import { expect } from '@playwright/test';

/** A plugin whose startup class hands its container to the test, as `kept.site`. */
export const servicesPlugin = (scratch, manifest = {}, files = {}, id = 'acme.any') =>
  scratch.plugin(
    id,
    { startup: [{ class: 'Start' }], ...manifest },
    `import { IContainer } from 'mullion';
     export class Start { static inject = [IContainer]; constructor(site) { (globalThis.kept ??= { log: [] }).site = site; } }
     export class Note { run() { kept.log.push('ran'); } }`,
    files,
  );

export async function withServices(starting) {
  const app = await starting;
  await expect.poll(() => app.run(({ kept }) => Boolean(kept.site))).toBe(true);
  return app;
}
