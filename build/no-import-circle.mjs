// An ESLint rule. The usual one passes over `import type`, but a reader has to follow that edge too.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const ENDINGS = ['', '.ts', '.tsx', '/index.ts'];

/** @type {Map<string, { modified: number, targets: string[] }>} */
const read = new Map();

/** @param {string} file @param {string} text */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const target = ENDINGS.map((ending) => path.resolve(file, '..', fileName + ending)).find(
      (candidate) => fs.statSync(candidate, { throwIfNoEntry: false })?.isFile(),
    );
    return target && /\.(tsx?|m?js)$/.test(target) ? [{ target, position: pos }] : [];
  });
}

/** @param {string} file */
function targetsOf(file) {
  const modified = fs.statSync(file).mtimeMs;
  const known = read.get(file);
  if (known?.modified === modified) return known.targets;
  const targets = importsIn(file, fs.readFileSync(file, 'utf8')).map(({ target }) => target);
  read.set(file, { modified, targets });
  return targets;
}

/**
 * The shortest way through imports, with both its ends.
 * @param {string} from @param {string} to @param {Set<string>} seen files known not to lead there
 */
function wayBetween(from, to, seen) {
  const ways = [{ end: from, files: [from] }];
  for (const { end, files } of ways) {
    if (end === to) return files;
    if (seen.has(end)) continue;
    seen.add(end);
    for (const next of targetsOf(end)) ways.push({ end: next, files: [...files, next] });
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCircle = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const seen = new Set();
      for (const { target, position } of importsIn(filename, sourceCode.text)) {
        const way = wayBetween(target, filename, seen);
        if (!way) continue;
        const names = way.map((file) => path.relative(path.dirname(filename), file));
        return context.report({
          loc: sourceCode.getLocFromIndex(position),
          message: `This import leads back here: ${names.join(', ')}.`,
        });
      }
    },
  }),
};
