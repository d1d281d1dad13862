import fs from 'node:fs';
import path from 'node:path';
import { Geometry } from '../../../../shared/layout/geometry';
import { keepOnScreen } from '../../../../shared/layout/screens';

const vectors = fs
  .readFileSync(path.join(__dirname, '../../../fixtures/geometry/vectors.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each([...new Set(vectors.map(({ method }) => method))])(
  '%s equals the recorded calls',
  (name) => {
    for (const { method, args, result, argsAfter } of vectors.filter(
      (each) => each.method === name,
    )) {
      const given = JSON.parse(JSON.stringify(args));
      expect({ args, result: Geometry[method](...given) ?? null, given }).toEqual({
        args,
        result: result ?? null,
        given: argsAfter,
      });
    }
  },
);

test('toDisplay and toControl move a rectangle between coordinate systems', () => {
  const control = {
    toDisplay: ({ x, y }) => ({ x: x + 30, y: y + 7 }),
    toControl: ({ x, y }) => ({ x: x - 30, y: y - 7 }),
  };
  const local = { x: 1, y: 2, width: 3, height: 4 };
  expect(Geometry.toDisplay(control, local)).toEqual({ x: 31, y: 9, width: 3, height: 4 });
  expect(Geometry.toControl(control, Geometry.toDisplay(control, local))).toEqual(local);
});

test('a window is pulled onto the nearest screen, and shrunk to fit it', () => {
  const screens = [
    { x: 0, y: 0, width: 1000, height: 800 },
    { x: 1000, y: 0, width: 600, height: 400 },
  ];
  expect(keepOnScreen({ x: 10, y: 10, width: 300, height: 300 }, screens)).toEqual({
    x: 10,
    y: 10,
    width: 300,
    height: 300,
  });
  expect(keepOnScreen({ x: 5000, y: 50, width: 900, height: 300 }, screens)).toEqual({
    x: 1000,
    y: 50,
    width: 600,
    height: 300,
  });
  expect(keepOnScreen({ x: -900, y: 900, width: 300, height: 300 }, screens)).toEqual({
    x: 0,
    y: 500,
    width: 300,
    height: 300,
  });
});
