import { fixturePlugin, test as base } from './test';

export * from './test';

/** Starts with the plugin of test parts, whose view Probe is open. `kept.make` creates an unregistered part in it. */
export const test = base.extend({
  app: async ({ start, scratch }, use) => {
    const app = await start(
      scratch.folder('w', { 'a.txt': 'alpha', 'b.txt': 'beta' }),
      fixturePlugin('parts'),
    );
    await app.run(async ({ m, page, kept, bundle }) => {
      await page.showView('test.probe');
      const { parent, container } = kept.parts.probe;
      Object.assign(kept, {
        parent,
        container,
        folder: page.getInput().getAdapter(m.FolderInput).path,
      });
      kept.make = (
        inject,
        construct = () => {},
        context = new m.ContainerContext(),
        where = parent,
      ) => {
        class Inline {
          static inject = inject;
          constructor(...args) {
            Object.assign(this, { args }, construct(...args));
          }
        }
        const site = new m.Site(where, context, bundle, Inline);
        return Object.assign(site, { instance: site.getAdapter(Inline) });
      };
    });
    await use(app);
  },
});
