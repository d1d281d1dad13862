import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratch } from '../scratch';

/** The build's scripts are ES modules, which Jest does not load. */
function evaluate(name, expression) {
  const url = pathToFileURL(path.join(__dirname, '../../../build', name)).href;
  const code = `import * as m from '${url}'; console.log(JSON.stringify(${expression} ?? null));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code]).toString());
}

test('a system that denies user namespaces is named as the cause, with the cure', () => {
  const folder = scratch({ "it's/chrome-sandbox": '' });
  const executable = JSON.stringify(path.join(folder, "it's", 'electron'));
  const advice = (settings) =>
    evaluate(
      'sandbox-advice.mjs',
      `m.sandboxAdvice(${executable}, (name) => (${JSON.stringify(settings)})[name], () => false)`,
    );
  const onUbuntu = advice({ 'kernel.apparmor_restrict_unprivileged_userns': '1' });
  expect(onUbuntu).toContain('(kernel.apparmor_restrict_unprivileged_userns = 1)');
  expect(onUbuntu).toMatch(/sudo chown root:root '.*it'\\''s.chrome-sandbox' && sudo chmod 4755/);
  expect(advice({ 'kernel.apparmor_restrict_unprivileged_userns': '0' })).toBeNull();
});

test('a library goes by its new name where apt has that', () => {
  const packages = (exists) => evaluate('system-packages.mjs', `m.libraryPackages(${exists})`);
  expect(packages("(name) => name === 'libasound2t64'")).toContain('libasound2t64');
  expect(packages('() => false')).toContain('libasound2');
});

test('a Mac app is signed ad hoc unless there is an identity', () => {
  const signing = (args) => evaluate('mac-signing.mjs', `m.macSigning(${args})`);
  expect(signing("{}, '0 valid identities found'")).toEqual({
    config: { identity: '-', hardenedRuntime: false },
    env: { CSC_FOR_PULL_REQUEST: 'true' },
  });
  const unchanged = { config: {}, env: {} };
  expect(signing("{ CSC_LINK: 'a.p12' }, ''")).toEqual(unchanged);
  expect(signing("{}, '1) AB Developer ID Application: Acme'")).toEqual(unchanged);
});

test('the installers of Windows and macOS get the keys for signing, the scheme and the zip', () => {
  const job = {
    product: { id: 'a.b', name: 'Acme', urlScheme: 'acme', updates: { url: 'https://a.example/' } },
    signing: { mac: { notarize: true }, win: { signtoolOptions: { publisherName: 'Acme Ltd' } } },
    ...{ icons: '/work/icons', output: '/out', category: {}, fileTypes: [] },
  };
  expect(evaluate('builder-config.mjs', `m.builderConfig(${JSON.stringify(job)})`)).toMatchObject({
    protocols: [{ schemes: ['acme'] }],
    mac: { notarize: true, target: ['dmg', 'zip'] },
    win: job.signing.win,
    nsis: { include: '/work/links.nsh' },
  });
  expect(evaluate('builder-config.mjs', "m.windowsLinkScript('acme')")).toContain(
    `"Software\\Classes\\acme\\shell\\open\\command" "" '"$INSTDIR\\\${APP_EXECUTABLE_FILENAME}" -- "%1"'`,
  );
});
