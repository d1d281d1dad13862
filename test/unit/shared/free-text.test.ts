import { holdsFreeText } from '../../../shared/preferences/free-text';

const MODE = { enum: ['fast', 'safe'] };
const GROUP = { properties: { mode: MODE, path: { type: 'string' }, size: { type: 'number' } } };

test.each([
  [{}, true, false],
  [{}, 3, false],
  [{}, 'sh', true],
  [{}, '', true],
  [{ choices: [{ value: 'fast' }] }, 'fast', false],
  [{ schema: MODE }, 'fast', false],
  [{ schema: { oneOf: [{ const: 'fast' }] } }, 'fast', false],
  [{ schema: { anyOf: [MODE, { type: 'string' }] } }, 'fast', false],
  [{ schema: { anyOf: [MODE, { type: 'string' }] } }, 'sh', true],
  [{ schema: { items: MODE } }, ['fast', 'safe'], false],
  [{ schema: { items: {} } }, [1, ['sh']], true],
  [{ schema: GROUP }, { mode: 'safe', size: 1 }, false],
  [{ schema: GROUP }, { mode: 'safe', path: 'sh' }, true],
  [{ schema: GROUP }, { '/bin/sh': true }, true],
  [{ schema: GROUP }, { constructor: 1 }, true],
])('with the declaration %j, whether %j holds free text is %j', (declaration, value, expected) => {
  expect(holdsFreeText(declaration, value)).toBe(expected);
});
