// Classes that compile, but whose constructors cannot be injected.
import type { Class, ClassMethod, Decorator, Node } from '@babel/types';
import type { Problem } from '../../../shared/manifests/manifest';
import type { Api } from './api-mistakes';
import { isTypeScript, nameOf, nodesOf, problemAt, type SourceFile } from './syntax';

type Parameter = ClassMethod['params'][number];

/** @param injected the exports that the manifest has the workbench make */
export function injectionMistakes(
  files: readonly SourceFile[],
  injected: readonly string[],
  api: Api,
): Problem[] {
  const parsed = files.map((source) => ({ source, nodes: nodesOf(source.program) }));
  const everywhere = parsed.flatMap(({ nodes }) => nodes);
  const made = new Set([...injected, ...everywhere.flatMap(nestedPartIn)]);
  // A set's iterator also visits what is added on the way, and so follows `export { A as B }` to its end.
  for (const name of made) for (const node of everywhere) made.add(exportedAs(name, node) ?? name);
  const listedLater = everywhere.flatMap((node) =>
    node.type === 'AssignmentExpression' &&
    node.left.type === 'MemberExpression' &&
    nameOf(node.left) === 'inject'
      ? (nameOf(node.left.object) ?? [])
      : [],
  );
  const classes = everywhere.filter(isClass);

  return parsed.flatMap(({ source, nodes }) =>
    nodes.filter(isClass).flatMap((node) => {
      const name = node.id?.name ?? '';
      const bare = (node.decorators ?? []).filter(
        ({ expression }) => nameOf(expression) === 'injectable',
      );
      const problems = bare.map((each) =>
        problemAt(
          source.file,
          each,
          '@injectable needs its brackets: write @injectable().',
          'warning',
        ),
      );
      if (listsItsNeeds(node) || listedLater.includes(name)) return problems;
      // Of two classes with one name, it is not known here which is meant.
      const isMade =
        made.has(name) && !classes.some((each) => each !== node && each.id?.name === name);
      return [...problems, ...constructorMistakes(source, node, isMade, api)];
    }),
  );
}

const isClass = (node: Node): node is Class =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

const listsItsNeeds = ({ body }: Class): boolean =>
  body.body.some((member) => 'key' in member && member.static && nameOf(member.key) === 'inject');

function nestedPartIn(node: Node): string[] {
  const isSite = node.type === 'NewExpression' && nameOf(node.callee) === 'Site';
  const name = isSite ? nameOf(node.arguments[3]) : undefined;
  return name === undefined ? [] : [name];
}

function exportedAs(name: string, node: Node): string | undefined {
  if (node.type === 'ExportSpecifier' && nameOf(node.exported) === name) return node.local.name;
  if (node.type !== 'ExportDefaultDeclaration' || name !== 'default') return undefined;
  return nameOf(isClass(node.declaration) ? node.declaration.id : node.declaration);
}

const innerOf = (parameter: Parameter): Node =>
  parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;

const decoratorsOf = (node: Node): Decorator[] => ('decorators' in node && node.decorators) || [];

const hasToken = (parameter: Parameter): boolean =>
  [parameter, innerOf(parameter)].some((node) => decoratorsOf(node).length > 0);

function constructorMistakes(
  source: SourceFile,
  node: Class,
  isMade: boolean,
  api: Api,
): Problem[] {
  const { file } = source;
  const parameters =
    node.body.body.find(
      (member): member is ClassMethod =>
        member.type === 'ClassMethod' && member.kind === 'constructor',
    )?.params ?? [];
  const open = parameters.filter(
    (each) => !hasToken(each) && !/^(AssignmentPattern|RestElement)$/.test(innerOf(each).type),
  );
  const isMarked = decoratorsOf(node).some(
    ({ expression: each }) =>
      nameOf(each.type === 'CallExpression' ? each.callee : each) === 'injectable',
  );
  if (open.length === 0 || !(isMade || isMarked)) return [];

  const name = node.id?.name ?? 'The class';
  const atClass = (advice: string): Problem[] => [
    problemAt(file, node.id ?? node, `${name} does not say what its constructor needs. ${advice}`),
  ];
  if (!isTypeScript(file))
    return atClass('JavaScript has no types, so list the tokens: static inject = [Composite, …].');
  // Any decorator makes the compiler record the types.
  if (decoratorsOf(node).length === 0 && !parameters.some(hasToken))
    return atClass('Put @injectable() before the class.');
  return open.flatMap((parameter) => tokenMistake(source, innerOf(parameter), api) ?? []);
}

function tokenMistake(
  { file, program }: SourceFile,
  parameter: Node,
  api: Api,
): Problem | undefined {
  const annotation = parameter.type === 'Identifier' ? parameter.typeAnnotation : undefined;
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  const token = type?.type === 'TSTypeReference' ? nameOf(type.typeName) : undefined;
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration') continue;
    const specifier = statement.specifiers.find(({ local }) => local.name === token);
    if (!specifier) continue;
    const named = specifier.type === 'ImportSpecifier' ? specifier : undefined;
    const imported = nameOf(named?.imported) ?? '';
    if (statement.source.value === 'mullion' && !api.values.has(imported)) {
      const message = `${token} is only a type, and cannot be injected. Ask for an abstract class.`;
      return api.types.has(imported) ? problemAt(file, type ?? parameter, message) : undefined;
    }
    if (statement.importKind !== 'type' && named?.importKind !== 'type') return undefined;
    const message = `${token} is injected, so it is needed when the code runs. Import it without "type".`;
    return problemAt(file, specifier, message);
  }
  return undefined;
}
