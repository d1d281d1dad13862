// Stands in for Electron's default app in the fallback runtime: it starts the app folder that the
// command line names.
const app = require('electron').app;
const path = require('node:path');

// Playwright's evaluate() needs this, and Node 18 lacks it.
process.getBuiltinModule ??= require;

const folder = process.argv.slice(1).find((argument) => !argument.startsWith('-'));
if (folder) {
  const appPath = path.resolve(folder);
  const manifest = require(path.join(appPath, 'package.json'));
  Object.defineProperty(process, 'defaultApp', { value: true });
  app.setName(manifest.productName ?? manifest.name);
  app.setPath('userData', path.join(app.getPath('appData'), app.getName()));
  // The default app calls these two as well, but they have no public types.
  Reflect.get(app, 'setVersion').call(app, manifest.version);
  Reflect.get(app, 'setAppPath').call(app, appPath);
  require(path.join(appPath, manifest.main));
} else {
  console.error('Usage: electron <app folder> [arguments]');
  app.exit(2);
}
