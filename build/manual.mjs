// Makes a plugin of docs/, whose help topics are Mullion's own manual.
import fs from 'node:fs';
import path from 'node:path';
import { root, SetupError } from './script.mjs';

/**
 * The contents, with the pages of docs/ by their names. A chapter that is no page has a `title` and a `text`.
 * A page that is not named here goes to the end of the contents.
 * @type {{ name: string, title?: string, text?: string, pages: string[] }[]}
 */
const CHAPTERS = [
  {
    name: 'using',
    pages: ['installing', 'folders', 'preferences', 'patterns', 'snippets']
      .concat('languages', 'schemas', 'git', 'debugging')
      .concat('automation', 'guarantees', 'stored-data'),
  },
  {
    // The bundled plugins name it as the parent of their topics.
    name: 'tools',
    title: 'The tools',
    text: 'Each tool has a topic of its own, which F1 shows while the tool has the focus.',
    pages: [],
  },
  {
    name: 'writing',
    title: 'Writing plugins',
    text: 'Begin with the [tutorial](tutorial.md), which builds a plugin step by step.',
    pages: ['tutorial', 'parts', 'manifest', 'extending', 'services', 'documents', 'file-systems']
      .concat('viewers', 'forms', 'model-editors', 'layout', 'styling', 'help')
      .concat('translating', 'sharing', 'from-eclipse'),
  },
  { name: 'products', pages: ['updates'] },
  // Its pages are those of its folder, in the order in which it links to them.
  { name: 'reference/README', pages: [] },
  { name: 'architecture', pages: ['performance'] },
  { name: 'glossary', pages: [] },
];

const DOCS = path.join(root, 'docs');
/** Code comes first, so that what only looks like a link in it stays as it is. */
const CODE_OR_LINK = /^(`{3,})[^]*?^\1|`[^`\n]*`|(!?)\[((?:`[^`\n]*`|[^[\]`])*)\]\(([^)\s]+)\)/gm;

/** @param {string} target the plugin's folder */
export function writeManual(target) {
  const texts = readPages();
  for (const { name, title, text } of CHAPTERS)
    if (title) texts.set(name, `# ${title}\n\n${text}\n`);
  const toolTopics = readToolTopics();
  const help = [...parentsOf(texts)].map(([name, parent]) => {
    const text = texts.get(name);
    const title = text && /^# (.+)/m.exec(text)?.[1];
    if (!title)
      throw new SetupError(`The manual needs docs/${name}.md, with a title. See build/manual.mjs.`);
    const file = `${name}.md`;
    fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true });
    fs.writeFileSync(path.join(target, file), adapted(text, file, target, toolTopics));
    return { id: idOf(name), title, file, parent: parent && idOf(parent) };
  });
  // The manual is in English. Only the chapter over the tools' topics, which are translated, is too.
  fs.cpSync(path.join(root, 'build/manual-l10n'), path.join(target, 'l10n'), { recursive: true });
  const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const description = 'The manual and the API reference, as help topics.';
  const manifest = { id: 'mullion.manual', name: 'Manual', version, description, help };
  fs.writeFileSync(path.join(target, 'plugin.json'), `${JSON.stringify(manifest)}\n`);
}

/** @param {string} name */
const idOf = (name) =>
  name === 'tools'
    ? 'mullion.tools'
    : `mullion.manual.${name.replace('/README', '').replaceAll('/', '.')}`;

/** Gives the text of each page, by its name. */
function readPages() {
  const files = fs.readdirSync(DOCS, { recursive: true, encoding: 'utf8' }).sort();
  return new Map(
    files
      .filter((file) => file.endsWith('.md'))
      .map((file) => [
        file.slice(0, -'.md'.length).replaceAll(path.sep, '/'),
        fs.readFileSync(path.join(DOCS, file), 'utf8'),
      ]),
  );
}

/**
 * Gives each page's parent, in the order of the contents.
 * @param {Map<string, string>} texts
 */
function parentsOf(texts) {
  /** @type {Map<string, string | undefined>} */
  const parents = new Map();
  for (const { name, pages } of CHAPTERS) {
    const folder = /^(.+\/)README$/.exec(name)?.[1];
    const linked = folder ? [...(texts.get(name) ?? '').matchAll(/\]\(([\w-]+)\.md/g)] : [];
    parents.set(name, undefined);
    for (const page of [...pages, ...linked.map(([, each]) => `${folder}${each}`)])
      parents.set(page, name);
  }
  for (const name of texts.keys()) if (!parents.has(name)) parents.set(name, undefined);
  return parents;
}

/**
 * Gives the ids of the bundled plugins' topics, by the paths of their files from docs/.
 * @returns {Map<string, string>}
 */
function readToolTopics() {
  const topics = new Map();
  for (const name of fs.readdirSync(path.join(root, 'plugins'))) {
    const manifest = path.join(root, 'plugins', name, 'plugin.json');
    if (!fs.existsSync(manifest)) continue;
    for (const { id, file } of JSON.parse(fs.readFileSync(manifest, 'utf8')).help ?? [])
      topics.set(`../plugins/${name}/${file}`, id);
  }
  return topics;
}

/**
 * Gives a page as the book needs it, and copies its images. A link to a tool's topic names the topic by its id.
 * A link to the source, which an installed app does not have, leaves only its text.
 * @param {string} text
 * @param {string} file
 * @param {string} target
 * @param {Map<string, string>} toolTopics
 */
function adapted(text, file, target, toolTopics) {
  return text.replace(CODE_OR_LINK, (whole, _fence, isImage, label, address) => {
    if (!address || /^(#|[a-z]+:)/.test(address)) return whole;
    const [place, anchor] = address.split('#');
    const linked = path.posix.join(path.posix.dirname(file), place);
    const topic = toolTopics.get(linked);
    if (topic) return `[${label}](help:${topic}${anchor ? `#${anchor}` : ''})`;
    if (linked.startsWith('../')) return label;
    if (isImage) fs.cpSync(path.join(DOCS, linked), path.join(target, linked));
    return whole;
  });
}
