// `new URL('./file', import.meta.url)` means a file beside the source, and the bundle lies elsewhere.
import type { NewExpression, Node } from '@babel/types';
import type { PluginBuild } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { APP_ORIGIN } from '../../../shared/ipc/app';
import { Paths } from '../../../shared/base/paths';
import { decodeAddress } from '../../files/decode-address';
import type { Relocate } from './sources';
import { isTypeScript, nameOf, nodesOf, problemAt, type Replacement } from './syntax';
import { isInPackage, type CompileContext } from './compile-context';

interface UrlReference {
  target: Node;
  /** Of the target, unless that is computed. */
  text?: string;
  base: Node;
  /** The worker that is made from it. */
  worker?: NewExpression;
}

const isMeta = (node: Node): boolean => node.type === 'MetaProperty' && node.meta.name === 'import';

function referencesAmong(nodes: readonly Node[]): UrlReference[] {
  const made = nodes.filter((node) => node.type === 'NewExpression');
  const workers = made.filter(({ callee }) => /^(Shared)?Worker$/.test(nameOf(callee) ?? ''));
  return made.flatMap((node) => {
    const [target, base] = node.arguments;
    if (nameOf(node.callee) !== 'URL' || !target || base?.type !== 'MemberExpression') return [];
    if (!isMeta(base.object) || nameOf(base) !== 'url') return [];
    const worker = workers.find(({ arguments: [first] }) => first && nodesOf(first).includes(node));
    const isPlain = target.type === 'TemplateLiteral' && target.expressions.length === 0;
    const plain = isPlain ? target.quasis[0]?.value.cooked : undefined;
    const text = target.type === 'StringLiteral' ? target.value : plain;
    return /^([a-z][\w+.-]*:|\/)/i.test(text ?? '') ? [] : { target, text, base, worker };
  });
}

/** A file beside the importer, or else one that an import of the same words would find. */
async function find(
  text: string,
  importer: string,
  bundler: PluginBuild,
  context: CompileContext,
): Promise<string | undefined> {
  const resolveDir = path.dirname(importer);
  const bare = text.replace(/[?#].*/s, '');
  const beside = path.join(resolveDir, decodeAddress(bare));
  const stats = fs.statSync(beside, { throwIfNoEntry: false });
  if (stats) return stats.isFile() ? beside : undefined;
  context.missing(beside);
  const found = await bundler.resolve(bare, { resolveDir, kind: 'dynamic-import' });
  return found.namespace === 'file' && !found.external ? found.path : undefined;
}

function reportProblem(
  context: CompileContext,
  file: string,
  { target, text, worker }: UrlReference,
): void {
  if (!worker || text === undefined || isInPackage(file)) return;
  const message = `The worker's script "${text}" does not exist. Check the path.`;
  context.problems.push(problemAt(file, target, message));
}

/** Scripts are compiled and other files copied. A computed path leads into the plugin's folder. */
export function relocateInWindow(context: CompileContext): Relocate {
  const { id, folder } = context.job;
  return async ({ file, program }, bundler) => {
    const replace = async (reference: UrlReference): Promise<Replacement[]> => {
      const { target, text, base, worker } = reference;
      const found = text === undefined ? undefined : await find(text, file, bundler, context);
      if (found === undefined) {
        reportProblem(context, file, reference);
        const names = path.relative(folder, file).split(path.sep).map(encodeURIComponent);
        const url = `${APP_ORIGIN}/plugins/${id}/${names.join('/')}`;
        return Paths.contains(folder, file) ? [[base, JSON.stringify(url)]] : [];
      }
      const options = worker?.arguments[1];
      const isModule = options && nodesOf(options).some((node) => nameOf(node) === 'module');
      const name =
        worker || isTypeScript(found)
          ? context.addScript({ file: found, kind: isModule ? 'module' : 'classic' })
          : await context.addAsset(found);
      return [[target, JSON.stringify(`./${name}${/[?#].*/s.exec(text ?? '')?.[0] ?? ''}`)]];
    };
    return (await Promise.all(referencesAmong(nodesOf(program)).map(replace))).flat();
  };
}

/** Each file keeps an `import.meta` of its own, and workers are compiled. See `backend-prelude.ts`. */
export function relocateInNode(context: CompileContext): Relocate {
  return async ({ file, program }, bundler) => {
    const nodes = nodesOf(program);
    const own = JSON.stringify(path.relative(context.job.folder, file));
    const replacements = nodes
      .filter(isMeta)
      .map((node): Replacement => [node, `__mullion.meta(${own})`]);
    for (const reference of referencesAmong(nodes)) {
      const { target, text, worker } = reference;
      if (text === undefined || !worker) continue;
      const found = await find(text, file, bundler, context);
      if (found === undefined) reportProblem(context, file, reference);
      // A worker in JavaScript runs where it is.
      else if (isTypeScript(found)) {
        const name = context.addScript({ file: found, kind: 'node' });
        replacements.push([target, `__mullion.beside(${JSON.stringify(name)})`]);
      }
    }
    return replacements;
  };
}
