/** @jest-environment-options {"customExportConditions": ["browser"]} */
import { elapse, outcomeOf, useFakeClock } from '../stand-ins';
import { DIRECTIONS, Hierarchy } from '../../../../plugins/languages/hierarchy/hierarchy';
import { languageClient } from './client/stand-ins';

useFakeClock();

const rangeAt = (line) => ({ start: { line, character: 0 }, end: { line, character: 1 } });
const itemOf = (name) => ({ name, uri: `file:///w/${name}.acme`, selectionRange: rangeAt(0) });
const CALLERS = { a: ['b', 'c', 'c'], b: ['c'], c: ['a'] };

async function hierarchyOfA() {
  const answers = {
    'callHierarchy/incomingCalls': ({ item }) =>
      CALLERS[item.name].map((name) => ({
        from: itemOf(name),
        fromRanges: [rangeAt(4), rangeAt(7)],
      })),
  };
  const { server, program } = await languageClient({ answers }).open();
  return { server, program, hierarchy: new Hierarchy(server, 'call', [itemOf('a')]) };
}

async function childrenOf(hierarchy, node) {
  const children = outcomeOf(hierarchy.childrenOf(node));
  await elapse();
  return children.value;
}

test('a cycle ends at its first repeat, and a function that occurs twice has two keys', async () => {
  const { hierarchy, program } = await hierarchyOfA();
  expect(program.paramsOf('callHierarchy/incomingCalls')).toEqual([]);
  const [b, c, ...rest] = await childrenOf(hierarchy, hierarchy.roots[0]);
  expect([b, rest]).toMatchObject([
    { calls: 2, location: { path: '/w/b.acme', range: rangeAt(4) } },
    [],
  ]);
  const [inner] = await childrenOf(hierarchy, b);
  expect([inner.item.name, inner.isRecursive, inner.key === c.key]).toEqual(['c', false, false]);
  expect(await childrenOf(hierarchy, inner)).toMatchObject([
    { item: { name: 'a' }, isRecursive: true },
  ]);
});

test('a direction that the server lacks, and a server that has gone, are named', async () => {
  const { hierarchy, program, server } = await hierarchyOfA();
  const callees = hierarchy.turnedTo(DIRECTIONS.call[1]);
  const refused = callees.childrenOf(callees.roots[0]).catch(({ message }) => message);
  await elapse();
  program.send({ id: program.received.at(-1).id, error: { code: -32601, message: 'No method' } });
  await elapse();
  expect(await refused).toBe('Acme cannot find callees.');
  server.stop();
  await expect(hierarchy.childrenOf(hierarchy.roots[0])).rejects.toThrow('Acme is not running');
});
