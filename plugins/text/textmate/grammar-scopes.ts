/** TextMate's conventional scopes, and the names of CodeMirror's tags for them. The longest prefix wins. */
const TAGS = new Map(
  Object.entries({
    comment: 'comment',
    string: 'string',
    'string.regexp': 'regexp',
    constant: 'atom',
    'constant.numeric': 'number',
    'constant.character.escape': 'escape',
    keyword: 'keyword',
    'keyword.operator': 'operator',
    'keyword.operator.word': 'keyword',
    'keyword.operator.expression': 'keyword',
    'keyword.operator.new': 'keyword',
    storage: 'keyword',
    'entity.name': 'typeName',
    'entity.name.function': 'variableName.function',
    'entity.name.tag': 'tagName',
    'entity.name.section': 'heading',
    'entity.other.attribute-name': 'attributeName',
    'entity.other.inherited-class': 'typeName',
    support: 'typeName',
    'support.function': 'variableName.function',
    'support.constant': 'atom',
    'support.variable': 'variableName',
    'support.type.property-name': 'propertyName',
    variable: 'variableName',
    'variable.language': 'keyword',
    'variable.function': 'variableName.function',
    'variable.other.property': 'propertyName',
    'variable.other.member': 'propertyName',
    'markup.heading': 'heading',
    'markup.bold': 'strong',
    'markup.italic': 'emphasis',
    'markup.quote': 'quote',
    'markup.raw': 'monospace',
    'markup.underline.link': 'link',
    'markup.inserted': 'inserted',
    'markup.deleted': 'deleted',
    invalid: 'invalid',
    // Code inside a string is no string.
    'meta.embedded': 'content',
    'meta.template.expression': 'content',
  }),
);

/** The innermost scope that has a tag decides, so a string's quotes look like the string. */
export function tagOf(scopes: readonly string[]): string | null {
  for (const scope of scopes.toReversed()) {
    for (let names = scope.split('.'); names.length > 0; names = names.slice(0, -1)) {
      const tag = TAGS.get(names.join('.'));
      if (tag) return tag;
    }
  }
  return null;
}
