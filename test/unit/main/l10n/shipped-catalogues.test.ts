// A failure here lists the keys to add to a catalogue, or to remove from it.
import fs from 'node:fs';
import path from 'node:path';
import { checkCatalogue } from '../../../../main/l10n/catalogue-check';
import {
  compareCatalogue,
  messagesInFolder,
  messagesOfPlugin,
} from '../../../../main/l10n/plugin-messages';
import { withSchemaTexts } from '../../../../main/l10n/schema-texts';
import { readTopic } from '../../../../main/manifests/help-topics';
import { manifestJsonSchema } from '../../../../main/manifests/manifest-schema';
import { productJsonSchema } from '../../../../main/products/product-schema';
import {
  MANIFEST_LABELS,
  PRODUCT_LABELS,
  withLabels,
} from '../../../../main/products/schema-labels';
import product from '../../../../product.json';
import { BUILT_IN_COMMANDS } from '../../../../shared/commands/built-in-commands';
import { dataOf, foldEntries } from '../../../../shared/manifests/points';

const ROOT = path.resolve(__dirname, '../../../..');
const TAGS = ['de', 'zh-CN'];
const plugins = fs.readdirSync(`${ROOT}/plugins`).map((name) => {
  const folder = `${ROOT}/plugins/${name}`;
  const written = JSON.parse(fs.readFileSync(`${folder}/plugin.json`, 'utf8'));
  return { name, folder, manifest: { ...written, entries: foldEntries(written) } };
});

async function expectComplete(folder, { wanted, problems }, tags = TAGS) {
  expect(problems).toEqual([]);
  for (const tag of tags) {
    const { messages, problems } = await checkCatalogue(`${folder}/l10n/${tag}.json`);
    expect({ tag, problems, ...compareCatalogue(wanted, messages) }).toEqual({
      tag,
      problems: [],
      lacking: [],
      unused: [],
    });
  }
}

test('the workbench’s catalogues are complete', async () => {
  const found = await Promise.all(
    ['shared', 'main', 'renderer', 'backend'].map((name) => messagesInFolder(`${ROOT}/${name}`)),
  );
  const ofCommands = BUILT_IN_COMMANDS.flatMap(({ id, label, keywords }) => [
    [`${label}::${id}`, label],
    ...(keywords ? [[`${keywords.join(' ')}::keywords`]] : []),
  ]);
  await expectComplete(ROOT, {
    wanted: [...found.flatMap(({ wanted }) => wanted), ...ofCommands, [product.description]],
    problems: found.flatMap(({ problems }) => problems),
  });
}, 60_000);

test('the German catalogues of the sample Quarry are complete', async () => {
  const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
  const root = `${ROOT}/samples/quarry`;
  const folder = `${root}/plugins/quarry`;
  const written = read(`${folder}/plugin.json`);
  const manifest = { ...written, entries: foldEntries(written) };
  await expectComplete(folder, await messagesOfPlugin({ folder, manifest }, [manifest]), ['de']);
  const wanted = [[read(`${root}/product.json`).description]];
  await expectComplete(root, { wanted, problems: [] }, ['de']);
  for (const { file } of written.help)
    expect(readTopic(`${folder}/l10n/de/${file}`).anchors).toHaveLength(
      readTopic(`${folder}/${file}`).anchors.length,
    );
}, 60_000);

/** The build makes the schemas of the two manifest editors. */
function generatedTexts() {
  const wanted = [];
  for (const schema of [
    withLabels(manifestJsonSchema(), MANIFEST_LABELS),
    withLabels(productJsonSchema(), PRODUCT_LABELS),
  ])
    withSchemaTexts(schema, (text) => wanted.push(...(/^(\$|--)/.test(text) ? [] : [[text]])));
  return wanted;
}

test.each(plugins)(
  'the catalogues and topics of $name are complete',
  async ({ name, folder, manifest }) => {
    const hasGenerated = name === 'manifest-editors';
    const withoutSchemas = {
      ...manifest,
      entries: foldEntries({
        ...manifest,
        editors: manifest.editors?.map(({ schema: _, ...rest }) => rest) ?? [],
      }),
    };
    const found = await messagesOfPlugin(
      { folder, manifest: hasGenerated ? withoutSchemas : manifest },
      plugins.map((each) => each.manifest),
    );
    await expectComplete(folder, {
      ...found,
      wanted: [...found.wanted, ...(hasGenerated ? generatedTexts() : [])],
    });

    for (const { file } of dataOf(manifest, 'help')) {
      const shapeOf = ({ fault, anchors, links }) => ({
        fault,
        headings: anchors.length,
        links: links.map(({ address }) => address).sort(),
      });
      for (const tag of TAGS)
        expect({ tag, file, ...shapeOf(readTopic(`${folder}/l10n/${tag}/${file}`)) }).toEqual({
          tag,
          file,
          ...shapeOf(readTopic(`${folder}/${file}`)),
        });
    }
  },
);

test('a heading that a topic or the manual links to has its anchor in every language', () => {
  const topics = plugins.flatMap(({ folder, manifest }) =>
    dataOf(manifest, 'help').map((topic) => ({ ...topic, folder })),
  );
  const pages = fs
    .readdirSync(`${ROOT}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${ROOT}/docs/${name}`);
  const linked = [...pages, ...topics.map(({ folder, file }) => `${folder}/${file}`)].flatMap(
    (from) =>
      readTopic(from).links.flatMap(({ address }) => {
        const [place, anchor] = address.split('#');
        const file = place ? path.resolve(path.dirname(from), place) : from;
        const topic = topics.find(
          (each) => place === `help:${each.id}` || file === path.join(each.folder, each.file),
        );
        return topic && anchor ? { topic, anchor } : [];
      }),
  );
  expect(linked.length).toBeGreaterThan(0);
  const dead = linked.flatMap(({ topic: { folder, file }, anchor }) =>
    TAGS.map((tag) => `${folder}/l10n/${tag}/${file}`).flatMap((each) =>
      readTopic(each).anchors.includes(anchor) ? [] : `${each}#${anchor}`,
    ),
  );
  expect(dead).toEqual([]);
});
