import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PROJECT } from './app';
import { runProgram } from './command';
import { expect, test as base } from './test';

const SERVER = `
  require('verdaccio').runServer(process.argv[1]).then((app) => {
    const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  });`;

/** With a real npm registry on loopback, which has no other behind it, and gives its packages only to those who have signed in. */
export const test = base.extend({
  registry: async ({ scratch }, use) => {
    const folder = scratch.folder('registry', {
      'config.yaml': {
        storage: './storage',
        auth: { htpasswd: { file: './htpasswd', rounds: 4 } },
        packages: { '**': { access: '$authenticated', publish: '$authenticated' } },
        web: { enable: false },
        log: { type: 'stdout', level: 'fatal' },
      },
    });
    const server = spawn(process.execPath, ['-e', SERVER, `${folder}/config.yaml`], {
      cwd: PROJECT,
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    try {
      const [port] = await once(server, 'message');
      const address = `http://127.0.0.1:${port}`;
      const signedIn = await fetch(`${address}/-/user/org.couchdb.user:author`, {
        method: 'PUT',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ name: 'author', password: 'of the test' }),
      });
      const { token } = await signedIn.json();
      scratch.folder('registry', {
        npmrc: `registry=${address}/\n//127.0.0.1:${port}/:_authToken=${token}\n`,
        stranger: `registry=${address}/\n`,
      });
      const envWith = (file) => ({
        ...{ npm_config_userconfig: `${folder}/${file}`, npm_config_registry: `${address}/` },
        ...{ npm_config_noproxy: '127.0.0.1', npm_config_update_notifier: 'false' },
      });
      const env = envWith('npmrc');
      const publish = async (what) => {
        const options = {
          cwd: folder,
          env: { ...process.env, ...env },
          shell: process.platform === 'win32',
        };
        const { code, said } = await runProgram(
          'npm',
          ['publish', '--ignore-scripts', what],
          options,
        );
        expect(code, said).toBe(0);
      };
      await use({
        address,
        env,
        strangersEnv: envWith('stranger'),
        storage: `${folder}/storage`,
        publish,
      });
    } finally {
      server.kill();
    }
  },
});
