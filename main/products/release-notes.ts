// Turns a changelog into the plain texts that a user sees before an update.
import markdownIt, { type Token } from 'markdown-it';
import isNewer from 'semver/functions/gt';
import valid from 'semver/functions/valid';
import type { NoteBlock, VersionNotes } from '../../shared/ipc/updates';

const MAX_VERSIONS = 20;
/** As in `## 2.0.0`, `## [2.0.0] - 2031-05-04` or `# Acme v2.0.0-beta.1`. */
const VERSION_IN_HEADING = /(?<![\d.])\d+\.\d+\.\d+(-[a-z][\w.]*)?(?![\d.])/i;

interface Block extends NoteBlock {
  /** Of a heading. */
  level?: number;
}

/**
 * A heading with a version begins that version's notes, and the next heading of its level ends them. A text without such
 * a heading is all about `version`.
 */
export function releaseNotesOf(markdown: string, version: string): VersionNotes[] {
  const blocks = blocksOf(markdown);
  const all: VersionNotes[] = [];
  let open: { notes: VersionNotes; level: number } | undefined;
  for (const { level, ...block } of blocks) {
    const named = level === undefined ? undefined : valid(VERSION_IN_HEADING.exec(block.text)?.[0]);
    if (level !== undefined && named && level <= (open?.level ?? Infinity)) {
      open = { notes: { version: named, blocks: [] }, level };
      all.push(open.notes);
    } else if (open && level !== undefined && level <= open.level) open = undefined;
    else open?.notes.blocks.push(block);
  }
  if (all.length === 0)
    all.push({ version, blocks: blocks.map(({ kind, text }) => ({ kind, text })) });
  return all
    .filter((each) => each.blocks.length > 0 && !isNewer(each.version, version))
    .sort((a, b) => Number(isNewer(b.version, a.version)) - Number(isNewer(a.version, b.version)))
    .slice(0, MAX_VERSIONS);
}

function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = [];
  let itemDepth = 0;
  let level: number | undefined;
  for (const token of markdownIt({ html: true }).parse(markdown, {})) {
    if (token.type.startsWith('list_item_')) itemDepth += token.nesting;
    if (token.type.startsWith('heading_'))
      level = token.nesting > 0 ? Number(token.tag.slice(1)) : undefined;
    const text = textOf(token).trim();
    if (text === '') continue;
    if (level !== undefined) blocks.push({ kind: 'heading', text, level });
    else blocks.push({ kind: itemDepth > 0 ? 'item' : 'paragraph', text });
  }
  return blocks;
}

function textOf({ type, content, children }: Token): string {
  if (type === 'inline') return (children ?? []).map(textOf).join('');
  if (type === 'softbreak' || type === 'hardbreak') return ' ';
  return type === 'html_block' || type === 'image' ? '' : content;
}
