// Reads a help topic's file for its headings and links, by the rules of the bundled Help view.
import Slugger from 'github-slugger';
import MarkdownIt, { type Token } from 'markdown-it';
import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { dataOf } from '../../shared/manifests/points';
import { decodeAddress } from '../files/decode-address';
import { causeOf } from '../files/file-error';
import type { PluginFolder } from './plugin-folder';

const MAX_BYTES = 1_000_000;
const OWN_ANCHOR = /\{#([^\s{}]+)\}$/;
const FRONT_MATTER =
  /^(?:---[ \t]*\n[^]*?\n(?:---|\.\.\.)|\+\+\+[ \t]*\n[^]*?\n\+\+\+)[ \t]*(?:\n|$)/;

export interface TopicLink {
  isImage: boolean;
  address: string;
  line: number;
  column: number;
}

/** With a fault, which completes the sentence "the file …", there are no anchors and no links. */
export interface TopicOutline {
  fault?: string;
  anchors: string[];
  links: TopicLink[];
}

export const hasScheme = (address: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address);

/** Gives a path from the plugin's folder with `/` between its names. One that leaves the folder begins with `..`. */
export const pathInPlugin = (file: string): string =>
  path.posix.join('.', file.replaceAll('\\', '/'));

/** Gives the file that an address without a scheme stands for, as `pathInPlugin` does. */
export function linkedFile(address: string, topicFile: string): string {
  const place = decodeAddress(address.replace(/#.*/, ''));
  return pathInPlugin(place.startsWith('/') ? place : `${topicFile}/../${place}`);
}

export const imageFile = (address: string, topicFile: string): string =>
  linkedFile(address.replace(/\?.*/, ''), topicFile);

/** Gives the files that the plugin's topics show as images. */
export function topicImages({ manifest, folder }: PluginFolder): string[] {
  return dataOf(manifest, 'help').flatMap(({ file }) =>
    readTopic(path.join(folder, pathInPlugin(file)))
      .links.filter(({ isImage, address }) => isImage && !hasScheme(address))
      .map(({ address }) => imageFile(address, file)),
  );
}

export function readTopic(file: string): TopicOutline {
  const faulty = (fault: string): TopicOutline => ({ fault, anchors: [], links: [] });
  let text: string | undefined;
  try {
    if (fs.statSync(file).size > MAX_BYTES)
      return faulty('is larger than 1 MB, which is the limit for a topic');
    text = decode(fs.readFileSync(file));
  } catch (error) {
    return faulty(
      hasCode(error, 'ENOENT') ? 'does not exist' : `cannot be read: ${causeOf(error)}`,
    );
  }
  if (text === undefined || text.includes('\0'))
    return faulty('is not text in UTF-8, or in UTF-16 with a byte order mark');
  const markdown = text
    .replace(/\r\n?/g, '\n')
    .replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]/g, ''))
    .normalize();
  return markdown.trim() === '' ? faulty('has no text') : outlineOf(markdown);
}

function decode(bytes: Buffer): string | undefined {
  const encodings: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
  const encoding = encodings[bytes.subarray(0, 2).join()] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function outlineOf(markdown: string): TopicOutline {
  const parser = new MarkdownIt({ html: true });
  // An address must stay as it is written, to be found in the text. One that the view refuses is a dead link too.
  parser.normalizeLink = (address) => address;
  parser.validateLink = () => true;
  const tokens = parser.parse(markdown, {});
  const slugger = new Slugger();
  const places = new AddressPlaces(markdown);
  const outline: TopicOutline = { anchors: [], links: [] };
  tokens.forEach((token, index) => {
    if (token.map) places.enter(token.map);
    if (tokens[index - 1]?.type === 'heading_open')
      outline.anchors.push(
        OWN_ANCHOR.exec(titleOf(token))?.[1]?.toLowerCase() ?? slugger.slug(titleOf(token)),
      );
    for (const child of token.children ?? []) {
      const isImage = child.type === 'image';
      if (!isImage && child.type !== 'link_open') continue;
      const address = String(child.attrGet(isImage ? 'src' : 'href'));
      outline.links.push({ isImage, address, ...places.next(address) });
    }
  });
  return outline;
}

const titleOf = ({ children }: Token): string =>
  (children ?? [])
    .filter(({ type }) => type === 'text' || type === 'code_inline')
    .map(({ content }) => content)
    .join('');

/** Finds where addresses are written, since the parser knows only the lines of each block. */
class AddressPlaces {
  private readonly lineStarts: number[];
  private from = 0;
  private to = 0;

  constructor(private readonly text: string) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  enter([firstLine, endLine]: readonly [number, number]): void {
    this.from = this.lineStarts[firstLine] ?? 0;
    this.to = this.lineStarts[endLine] ?? this.text.length;
  }

  /** Looks in the rest of the block, and then among the definitions of references. Failing both, it gives the block. */
  next(address: string): { line: number; column: number } {
    const literal = address.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const written = `${literal}(?![^\\s)>])`;
    const inBlock = this.text
      .slice(this.from, this.to)
      .search(new RegExp(`(?<=\\]\\(\\s*|<)${written}`));
    if (inBlock >= 0) {
      this.from += inBlock + address.length;
      return this.positionOf(this.from - address.length);
    }
    const defined = this.text.search(new RegExp(`(?<=\\]:\\s*<?)${written}`));
    return this.positionOf(defined >= 0 ? defined : this.from);
  }

  private positionOf(offset: number): { line: number; column: number } {
    const line = this.lineStarts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - (this.lineStarts[line] ?? 0) + 1 };
  }
}
