// A file system for tests: mirror://box/ shows a folder on the disk, which the test can look at and change underneath.
import fs from 'node:fs';

export const MIRROR = 'mirror://box/';

const code = (folder, faults, methods) => `
import { IWorkspace, Paths } from 'mullion';

const real = (path) => Paths.join(${JSON.stringify(folder)}, ...Paths.segments(path));

export class MirrorFiles {
  static inject = [IWorkspace];

  constructor(workspace) {
    const faultOf = async (name) => JSON.parse(await workspace.readText(${JSON.stringify(faults)}))[name];
    const all = {
      async stat(path) {
        const info = await workspace.stat(real(path));
        const readOnly = Paths.basename(path).startsWith('locked');
        return info && { isFolder: info.kind === 'folder', size: info.size, modified: 0, readOnly };
      },
      list: async (path) =>
        (await workspace.list(real(path))).map(({ name, kind }) => ({ name, isFolder: kind === 'folder' })),
      readBytes: (path) => workspace.readBytes(real(path)),
      writeBytes: (path, bytes) => workspace.writeBytes(real(path), bytes),
      createFolder: (path) => workspace.createFolder(real(path)),
      move: (from, to) => workspace.move(real(from), real(to)),
      delete: (path) => workspace.delete(real(path)),
    };
    for (const name of ['stat', 'list', 'readBytes', ...${JSON.stringify(methods)}])
      this[name] = async (...args) => {
        while ((await faultOf(name)) === 'hang') await new Promise((resolve) => setTimeout(resolve, 50));
        if ((await faultOf(name)) === 'throw') throw new Error('The server is down.');
        return all[name](...args);
      };
  }
}`;

/**
 * Writes the plugin and its files. A file whose name begins with "locked" is read-only, and nothing is watched.
 * `fail({ stat: 'hang', writeBytes: 'throw' })` sets the faults. A call that hangs goes on when its fault is taken away.
 */
export function mirrorFiles(
  scratch,
  files = {},
  { methods = ['writeBytes', 'createFolder', 'move', 'delete'], timeout = 60 } = {},
) {
  const folder = scratch.folder('mirrored', files);
  const faults = scratch.path('faults.json');
  const fail = (byMethod = {}) => {
    fs.writeFileSync(`${faults}.new`, JSON.stringify(byMethod));
    fs.renameSync(`${faults}.new`, faults);
  };
  fail();
  const args = scratch.plugin(
    'test.mirror',
    { fileSystems: [{ scheme: 'mirror', name: 'The mirror', class: 'MirrorFiles', timeout }] },
    code(folder, faults, methods),
  );
  return { args, folder, fail };
}
