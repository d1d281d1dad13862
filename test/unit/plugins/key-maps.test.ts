import fs from 'node:fs';
import { parse } from 'jsonc-parser';
import { BUILT_IN_COMMANDS } from '../../../shared/commands/built-in-commands';
import { normalizeKeys } from '../../../shared/commands/keys';

const PLUGINS = `${__dirname}/../../../plugins`;
const manifests = fs
  .readdirSync(PLUGINS)
  .map((name) => parse(fs.readFileSync(`${PLUGINS}/${name}/plugin.json`, 'utf8')));
const all = (kind) => manifests.flatMap((manifest) => manifest[kind] ?? []);
const commands = [...BUILT_IN_COMMANDS, ...all('commands')];

describe.each(all('keyMaps'))('the key map $name', ({ keys }) => {
  test('names only commands and views that exist', () => {
    const ids = [...commands, ...all('views')].map(({ id }) => id);
    expect(
      keys
        .flatMap(({ command, item }) => [command, item ?? []].flat())
        .filter((id) => !ids.includes(id)),
    ).toEqual([]);
  });

  test.each(['key', 'macKey', 'linuxKey'])('has each %s once for each scope', (field) => {
    const claims = keys.flatMap((entry) => {
      const key = normalizeKeys(entry[field] ?? entry.key, field === 'macKey');
      return key ? `${key} in ${commands.find(({ id }) => id === entry.command).keyScope}` : [];
    });
    expect(claims.filter((claim, index) => claims.indexOf(claim) !== index)).toEqual([]);
  });
});
