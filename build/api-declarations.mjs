// Reads a declaration file into the plain data from which the API reference is written.
import { format } from 'prettier';
import ts from 'typescript';

/**
 * @typedef {object} Member
 * @property {string} name
 * @property {boolean} isMethod also true for a constructor
 * @property {string} code its signature
 * @property {string} comment its doc comment without the delimiters, or an empty string
 */

/**
 * One statement. A name has several if it is overloaded, or is both a type and a value.
 * @typedef {object} Declaration
 * @property {string} name
 * @property {boolean} isExported
 * @property {string} code the statement without comments and private members
 * @property {string} comment
 * @property {Member[]} members
 * @property {string[]} typeNames the types that the statement mentions
 */

/**
 * @param {string} text the content of a `.d.ts` file
 * @returns {Promise<Declaration[]>}
 */
export async function readDeclarations(text) {
  // The bundler renames a type that shares its name with one of the DOM's, as in `Image$1`.
  const formatted = await format(text.replace(/(?<=\w)\$\d+\b/g, ''), {
    parser: 'typescript',
    singleQuote: true,
    printWidth: 100,
    objectWrap: 'collapse',
  });
  const { statements } = ts.createSourceFile('api.d.ts', formatted, ts.ScriptTarget.Latest, true);
  const exportList = statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : [],
    )
    .map(({ name }) => name.text);

  return statements.flatMap((statement) => {
    const name = nameOf(statement);
    if (name === undefined) return [];
    return {
      name,
      isExported: statement.getText().startsWith('export ') || exportList.includes(name),
      code: codeOf(statement).replace(/^(export )?(declare )?/, ''),
      comment: commentOf(statement),
      members: membersOf(statement).map((member) => ({
        name: nameOf(member) ?? '',
        isMethod: ts.isFunctionLike(member) && !ts.isAccessor(member),
        code: codeOf(member).replace(/^ {2}/gm, ''),
        comment: commentOf(member),
      })),
      typeNames: [...new Set(typeNamesIn(statement))],
    };
  });
}

/**
 * The module from which each name of an index file is re-exported, as the file writes it.
 * @param {string} text
 * @returns {Map<string, string>}
 */
export function readOrigins(text) {
  const { statements } = ts.createSourceFile('index.ts', text, ts.ScriptTarget.Latest);
  const origins = new Map();
  for (const { exportClause, moduleSpecifier } of statements.filter(ts.isExportDeclaration)) {
    if (!exportClause || !ts.isNamedExports(exportClause)) continue;
    if (!moduleSpecifier || !ts.isStringLiteral(moduleSpecifier)) continue;
    for (const { name } of exportClause.elements) origins.set(name.text, moduleSpecifier.text);
  }
  return origins;
}

/** @param {ts.Node} node */
function nameOf(node) {
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  return ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (named))?.getText();
}

/** @param {ts.Node} node */
function codeOf(node) {
  return node
    .getText()
    .replace(/^ *\/\*\*[^]*?\*\/\n/gm, '')
    .replace(/^ *(#private;|private (?!constructor).*)\n/gm, '');
}

/** @param {ts.Node} node */
function commentOf(node) {
  const leading = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const inside = /\/\*\*([^]*?)\*\/\s*$/.exec(leading)?.[1] ?? '';
  return inside.replace(/^ *\* ?/gm, '').trim();
}

/**
 * The public and protected members of a class, an interface or a constant object.
 * @param {ts.Statement} statement
 * @returns {ts.Declaration[]}
 */
function membersOf(statement) {
  const declared = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]?.type
    : statement;
  // The type of a frozen object is `Readonly<{ ... }>`.
  const isFrozen =
    declared && ts.isTypeReferenceNode(declared) && declared.typeName.getText() === 'Readonly';
  const holder = isFrozen ? declared.typeArguments?.[0] : declared;
  if (!holder) return [];
  const hasMembers =
    ts.isClassDeclaration(holder) ||
    ts.isInterfaceDeclaration(holder) ||
    ts.isTypeLiteralNode(holder);
  if (!hasMembers) return [];
  return [...holder.members].filter(
    (member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private),
  );
}

/**
 * @param {ts.Node} node
 * @returns {string[]}
 */
function typeNamesIn(node) {
  const names = [];
  if (ts.isTypeReferenceNode(node)) {
    const { typeName } = node;
    names.push(ts.isQualifiedName(typeName) ? typeName.right.text : typeName.text);
  }
  if (ts.isExpressionWithTypeArguments(node)) names.push(node.expression.getText());
  if (ts.isTypeQueryNode(node)) names.push(node.exprName.getText());
  ts.forEachChild(node, (child) => void names.push(...typeNamesIn(child)));
  return names;
}
