import fs from 'node:fs';
import path from 'node:path';
import { SourcePositions } from '../../../../main/plugins/source-positions';
import { scratch } from '../../scratch';

const BASE = 'mullion://app/code/acme/1';

test('a place in the running code becomes one in its source, and its map is read once', () => {
  const map = { version: 3, sources: ['view.ts'], names: [], mappings: 'AAEC' };
  const folder = scratch({
    'index.js': `fail();\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`,
  });
  const code = { folder, moduleUrl: `${BASE}/index.js` };
  const positions = new SourcePositions({ codeOf: () => code });
  const mapped = `at ${path.join(folder, 'view.ts')}:3:2`;
  expect(positions.applyTo(`at ${BASE}/index.js:1:1`)).toBe(mapped);
  fs.rmSync(path.join(folder, 'index.js'));
  expect(positions.applyTo(`at ${BASE}/index.js:1:1`)).toBe(mapped);
  expect(positions.applyTo(`at ${BASE}0/index.js:1:1`)).toBe(`at ${BASE}0/index.js:1:1`);
});
