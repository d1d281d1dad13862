import fs from 'node:fs';
import path from 'node:path';
import { rootCertificates } from 'node:tls';
import { recordIn } from '../../../../main/sharing/install-record';
import { registryOptions } from '../../../../main/sharing/npm-config';
import { finishInterrupted, Staging } from '../../../../main/sharing/staging';
import { scratch } from '../../scratch';

test('a move that fails takes back those before it', async () => {
  const plugins = scratch({ 'a/file': 'old' });
  const staging = new Staging(plugins);
  const moves = [
    [`${plugins}/a`, staging.newPlace()],
    [staging.newPlace(), `${plugins}/a`],
  ];
  expect(() => staging.commit(moves)).toThrow('ENOENT');
  await staging.discard();
  expect(fs.readdirSync(plugins, { recursive: true })).toHaveLength(2);
  expect(fs.readFileSync(`${plugins}/a/file`, 'utf8')).toBe('old');
});

test.each([
  ['before the first move', { 'a/file': 'old', '.staging-x/1/file': 'new' }],
  ['between the moves', { '.staging-x/2/file': 'old', '.staging-x/1/file': 'new' }],
  ['after the last move', { '.staging-x/2/file': 'old', 'a/file': 'new' }],
])('an update that a crash cut short %s is completed', (_when, files) => {
  const moves = [
    ['a', '.staging-x/2'],
    ['.staging-x/1', 'a'],
  ];
  const plugins = scratch({ ...files, '.staging-x/moves.json': { version: 1, moves } });
  finishInterrupted(plugins);
  expect([fs.readdirSync(plugins), fs.readFileSync(`${plugins}/a/file`, 'utf8')]).toEqual([
    ['a'],
    'new',
  ]);
});

test('version 1 of the record of an install is read', () => {
  expect(recordIn(`${__dirname}/../../../fixtures/stored/installed-plugin-version-1`)).toEqual({
    package: '@acme/clock',
  });
});

test('npm’s configuration is read in npm’s order, as people save it', () => {
  const folder = scratch({
    global:
      'registry=http://global.test/\n@a:registry=http://global.test/\n@b:registry=http://global.test/\n@c:registry=http://global.test/',
    user: '\ufeff@a:registry = http://user.test/\r\n; a note\r\n@b:registry="http://user.test/"\r\n//user.test/:_authToken=${TOKEN}\r\nstrict-ssl=false',
    '.npmrc': '@b:registry=http://project.test/\nregistry=http://project.test/',
  });
  const env = {
    npm_config_userconfig: `${folder}/user`,
    NPM_CONFIG_GLOBALCONFIG: `${folder}/global`,
    npm_config_registry: 'http://environment.test/',
    TOKEN: 'abc',
  };
  expect(registryOptions(env, folder)).toEqual({
    registry: 'http://environment.test/',
    '@a:registry': 'http://user.test/',
    '@b:registry': 'http://project.test/',
    '@c:registry': 'http://global.test/',
    '//user.test/:_authToken': 'abc',
    strictSSL: false,
  });
});

test('paths, lists and variables in npm’s configuration mean what they do to npm', () => {
  const optionsOf = (npmrc, env = {}) => {
    const HOME = scratch({ '.npmrc': npmrc, 'certs/ca.pem': 'OURS', 'npm/etc/npmrc': 'proxy=p' });
    return { HOME, ...registryOptions({ HOME, ...env }) };
  };
  expect(optionsOf('cafile=~/certs/ca.pem\nca=OTHER').ca).toEqual(['OURS']);
  expect(optionsOf('cafile=~/gone.pem').ca).toBeUndefined();
  expect(optionsOf('cafile=~/gone.pem\nca[]=A\nca[]=B').ca).toEqual(['A', 'B']);
  expect(optionsOf('ca=null').ca).toBeUndefined();
  expect(optionsOf('noproxy[]=a.test\nnoproxy[]=${B}', { B: 'b.test' }).noProxy).toBe(
    'a.test,b.test',
  );
  expect(optionsOf('', { npm_config_noproxy: 'a\n\nb', NO_PROXY: 'c' }).noProxy).toBe('a,b');
  expect(optionsOf('prefix=~/npm').proxy).toBe('p');
  expect(optionsOf('//a/:_password=\\${A}${A}', { A: '1' })['//a/:_password']).toBe('${A}1');
  const withKey = optionsOf('//a/:keyfile=~/my.key');
  expect(withKey['//a/:keyfile']).toBe(path.join(withKey.HOME, 'my.key'));

  const env = { HTTPS_PROXY: 's', http_proxy: 'h', no_proxy: 'n' };
  expect(optionsOf('', env)).toMatchObject({ proxy: 's', httpProxy: 'h', noProxy: 'n' });
  expect(optionsOf('https-proxy=own', env).proxy).toBe('own');
  expect(optionsOf('', { NODE_EXTRA_CA_CERTS: '~/certs/ca.pem' }).ca).toEqual([
    ...rootCertificates,
    'OURS',
  ]);
});
