/** A test cannot see the system's browser, so it looks at what the system is asked to open. */
export async function recordLinks(app) {
  await app.inMain(({ shell }) => {
    globalThis.links = [];
    shell.openExternal = async (url) => void globalThis.links.push(url);
  });
  return () => app.inMain(() => globalThis.links);
}
