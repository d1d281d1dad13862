// Two ESLint rules that keep every text translatable. docs/translating.md says how to write for them.
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

/** @typedef {import('eslint').Rule.Node} Node */
/** @typedef {import('eslint').Rule.RuleModule} RuleModule */

/** A comment that begins so, and gives its reason, frees the statement or the property after it. */
const EXEMPTION = /^[\s*]*Not translated: \S/m;
const MARKERS = /^(t|english|translateLabel|translateGroup)$/;
/** These take a selector, a key, a pattern or a text for developers. */
const TAKES_NO_PROSE =
  /^(querySelector(All)?|closest|matches|matchMedia|includes|startsWith|endsWith|indexOf|split|has|get|Symbol|for|RegExp|TypeError|RangeError|(add|remove)EventListener|getModifierState|[gs]etProperty(Value)?|debug|useLanguage)$/;
const NO_PROSE_UNDER =
  /^(class|className|style|key|macKey|keys|mac|code|role|rel|aria-keyshortcuts)$/;
const KEY_NAME =
  /^((Mod|Ctrl|Alt|Shift|Meta|Cmd)[+-].*|Enter|Escape|Tab|Backspace|Arrow(Up|Down|Left|Right)|Page(Up|Down))$/;
/** These properties are read by people, so even one word in lower case counts there. */
const SHOWN =
  /^(label|title|hint|placeholder|tooltip|textContent|aria-label|aria-description|ariaLabel)$/;

/** @param {import('estree').Node | null | undefined} node @returns {string} */
function nameOf(node) {
  if (node?.type === 'MemberExpression') return nameOf(node.property);
  if (node?.type === 'Literal') return String(node.value);
  return node?.type === 'Identifier' ? node.name : '';
}

/** A capitalised word, or two words in a row. Each `${…}` has become "\0". @param {string} text */
const isProse = (text) =>
  !KEY_NAME.test(text) &&
  (/^[\0\s“(…]*[A-Z][a-z]+(?=$|[\s,:?!…’'\0]|\.(\s|$)|-[a-z])/.test(text) ||
    /(^|[\s“(])([A-Za-z]+|\0”?),? [a-z]{2,}(?=$|[\s,:?!…’)]|\.(\s|$))/.test(text) ||
    /^[a-z]{2,} “?\0/.test(text));

/** The node whose value this one becomes, past conditions and fallbacks. @param {Node} node @returns {Node} */
function outermost(node) {
  const { parent } = node;
  const passesOn =
    parent?.type === 'LogicalExpression' ||
    (parent?.type === 'ConditionalExpression' && parent.test !== node);
  return passesOn ? outermost(parent) : node;
}

/** @param {Node} literal @param {string} text */
function isBare(literal, text) {
  const node = outermost(literal);
  const { parent } = node;
  if (
    !parent ||
    /^(TSLiteralType|Import|Export(Named|All)|SwitchCase|MemberExp|TaggedTemp)/.test(parent.type)
  )
    return false;
  if (parent.type === 'BinaryExpression' && parent.operator !== '+') return false;
  if (parent.type === 'CallExpression' || parent.type === 'NewExpression') {
    const name = nameOf(parent.callee);
    const isClassList = name === 'element' && parent.arguments[1] === node;
    if (MARKERS.test(name) || TAKES_NO_PROSE.test(name) || isClassList) return false;
  }
  if (parent.type === 'Property' && parent.key === node) return false;
  let target = '';
  if (parent.type === 'Property') target = nameOf(parent.key);
  else if (parent.type === 'AssignmentExpression') target = nameOf(parent.left);
  if (NO_PROSE_UNDER.test(target)) return false;
  return isProse(text) || (SHOWN.test(target) && /[a-z]{2}/.test(text));
}

/** @type {RuleModule} */
export const noBareText = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { sourceCode } = context;
    const check = (/** @type {Node} */ node, /** @type {string} */ text) => {
      if (!isBare(node, text)) return;
      const isExempt = [...sourceCode.getAncestors(node).slice(1), node].some((each) =>
        sourceCode.getCommentsBefore(each).some(({ value }) => EXEMPTION.test(value)),
      );
      const message = 'Give this text to t(), or say in a comment "Not translated: " and why.';
      if (!isExempt) context.report({ node, message });
    };
    return {
      Literal: (node) => typeof node.value === 'string' && check(node, node.value),
      TemplateLiteral: (node) =>
        check(node, node.quasis.map(({ value }) => value.cooked).join('\0')),
    };
  },
};

/** @param {ReturnType<typeof parse>} elements @returns {string[]} */
const placeholdersIn = (elements) =>
  elements.flatMap((element) => [
    ...(element.type === TYPE.literal || element.type === TYPE.pound ? [] : [element.value]),
    ...Object.values('options' in element ? element.options : {}).flatMap(({ value }) =>
      placeholdersIn(value),
    ),
  ]);

/** @param {string} message @param {import('estree').Node | undefined} values */
function faultOfValues(message, values) {
  let wanted;
  try {
    wanted = placeholdersIn(parse(message, { ignoreTag: true }));
  } catch (error) {
    return `This is not ICU MessageFormat: ${/** @type {Error} */ (error).message}.`;
  }
  if (values && values.type !== 'ObjectExpression') return undefined;
  const given = (values?.properties ?? []).map((each) =>
    'key' in each ? nameOf(each.key) : '...',
  );
  const missing = given.includes('...') ? undefined : wanted.find((name) => !given.includes(name));
  const unused = given.find((name) => name !== '...' && !wanted.includes(name));
  if (missing) return `No value is given for {${missing}}.`;
  return (
    unused && `The message has no placeholder {${unused}}. An apostrophe before a brace hides it.`
  );
}

/** @type {RuleModule} */
export const wholeMessages = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    CallExpression(node) {
      if (node.callee.type !== 'Identifier' || node.callee.name !== 't') return;
      const report = (/** @type {string} */ message) => context.report({ node, message });
      const [first, values, meaning] = node.arguments;
      if (first?.type !== 'Literal' || (meaning && meaning.type !== 'Literal'))
        return report(
          'The message and its context must be literals, so that they can be extracted.',
        );
      const message = String(first.value);
      const fault = faultOfValues(message, values);
      if (fault) report(fault);
      const isLater = context.sourceCode
        .getAncestors(node)
        .some(
          (each) =>
            /Function/.test(each.type) || (each.type === 'PropertyDefinition' && !each.static),
        );
      if (!isLater)
        report('This module may run before the language is known. Call t() in a function.');
      const { parent } = outermost(node);
      const isGlued =
        parent?.type === 'TemplateLiteral' ||
        (parent?.type === 'BinaryExpression' && parent.operator === '+');
      if (isGlued && !/[.?!:]\}*$/.test(message))
        report('Only whole sentences may be joined. Write one message with placeholders.');
    },
  }),
};
