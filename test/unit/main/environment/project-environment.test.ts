import fs from 'node:fs';
import path from 'node:path';
import {
  activationVariables,
  projectEnvironment,
} from '../../../../main/environment/project-environment';
import { scratch } from '../../scratch';

const onUnix = process.platform === 'win32' ? test.skip : test;
const venv = (name) => ({ [`${name}/bin/python`]: '', [`${name}/pyvenv.cfg`]: '' });
const usual = { PATH: '/usr/bin:/bin', VIRTUAL_ENV: '/other' };

onUnix.each([
  ['the usual name first', { ...venv('a'), ...venv('.venv') }, '.', '.venv'],
  ['any other name', venv('py311'), '.', 'py311'],
  ['the nearest above', { ...venv('.venv'), ...venv('app/venv') }, 'app/src', 'app/venv'],
  ['the top', { ...venv('.venv'), 'app/a.py': '' }, 'app', '.venv'],
  ['one that still has its Python', { '.venv/pyvenv.cfg': '', ...venv('venv') }, '.', 'venv'],
])('a project’s virtual environment is %s', async (_what, files, from, wanted) => {
  const upTo = scratch(files);
  expect(
    await projectEnvironment(usual, { folder: path.join(upTo, from), upTo }, undefined),
  ).toEqual({
    VIRTUAL_ENV: `${upTo}/${wanted}`,
    PATH: `${upTo}/${wanted}/bin:/usr/bin:/bin`,
  });
});

onUnix('none above the top counts, nor a file named .env', async () => {
  const folder = `${scratch({ ...venv('.venv'), 'w/.env': 'A=1' })}/w`;
  expect(await projectEnvironment(usual, { folder }, folder)).toEqual(usual);
});

onUnix('Poetry is asked only in a trusted folder', async () => {
  const top = scratch({
    ...venv('cache/w'),
    'w/poetry.lock': '',
    'bin/poetry': '#!/bin/sh\necho "${VIRTUAL_ENV:-${PWD%/w}/cache/w}"',
  });
  fs.chmodSync(`${top}/bin/poetry`, 0o755);
  const env = { ...usual, PATH: `${top}/bin` };
  const folder = `${top}/w`;
  expect(await projectEnvironment(env, { folder }, undefined)).toEqual(env);
  expect((await projectEnvironment(env, { folder }, folder)).VIRTUAL_ENV).toBe(`${top}/cache/w`);
});

test('on Windows, a virtual environment and one of conda’s have their programs elsewhere', async () => {
  const top = scratch({
    'v/Scripts/python.exe': '',
    'c/python.exe': '',
    'c/conda-meta/history': '',
  });
  const foldersOf = async (name) =>
    (await activationVariables(path.join(top, name), { PATH: top }, 'win32')).PATH.split(
      path.delimiter,
    ).map((each) => path.relative(top, each).replaceAll('\\', '/'));
  expect(await foldersOf('v')).toEqual(['v/Scripts', '']);
  expect(await foldersOf('c')).toEqual(['c', 'c/Library/bin', 'c/Scripts', '']);
});
