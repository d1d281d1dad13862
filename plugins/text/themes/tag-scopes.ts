// The TextMate scope by which a theme colours each tag of the editor's own parsers.
import { tags, type Tag } from '@lezer/highlight';

export type TagScopes = readonly (readonly [
  tag: Tag | Tag[],
  scope: string,
  usualStyle?: string,
])[];

export const TAG_SCOPES: TagScopes = [
  [tags.comment, 'comment.line'],
  [tags.blockComment, 'comment.block'],
  [tags.docComment, 'comment.block.documentation'],

  [tags.keyword, 'keyword'],
  [tags.controlKeyword, 'keyword.control'],
  [tags.moduleKeyword, 'keyword.control.import'],
  [tags.operatorKeyword, 'keyword.operator.expression'],
  [tags.definitionKeyword, 'storage.type'],
  [tags.modifier, 'storage.modifier'],
  [tags.self, 'variable.language.this'],
  [tags.operator, 'keyword.operator'],
  [tags.derefOperator, 'punctuation.accessor'],
  [tags.punctuation, 'punctuation'],
  [tags.angleBracket, 'punctuation.definition.tag'],
  [tags.processingInstruction, 'keyword.control.directive'],
  [tags.meta, 'meta.preprocessor'],

  [[tags.string, tags.attributeValue], 'string.quoted.double'],
  [tags.special(tags.string), 'string.template'],
  [tags.regexp, 'string.regexp'],
  [tags.escape, 'constant.character.escape'],
  [tags.number, 'constant.numeric'],
  [tags.bool, 'constant.language.boolean'],
  [tags.null, 'constant.language.null'],
  [tags.atom, 'constant.language'],
  [tags.unit, 'keyword.other.unit'],
  [tags.color, 'constant.other.color'],

  [tags.variableName, 'variable.other.readwrite'],
  [tags.constant(tags.variableName), 'variable.other.constant'],
  [tags.standard(tags.variableName), 'support.function'],
  [
    [
      tags.function(tags.variableName),
      tags.function(tags.definition(tags.variableName)),
      tags.function(tags.propertyName),
      tags.macroName,
    ],
    'entity.name.function',
  ],
  [tags.propertyName, 'variable.other.property'],
  [tags.typeName, 'entity.name.type'],
  [tags.standard(tags.typeName), 'support.type.primitive'],
  [tags.className, 'entity.name.type.class'],
  [tags.namespace, 'entity.name.namespace'],
  [tags.labelName, 'entity.name.label'],
  [tags.tagName, 'entity.name.tag'],
  [tags.attributeName, 'entity.other.attribute-name'],

  [tags.heading, 'markup.heading entity.name.section', 'bold'],
  [tags.strong, 'markup.bold', 'bold'],
  [tags.emphasis, 'markup.italic', 'italic'],
  [tags.strikethrough, 'markup.strikethrough', 'strikethrough'],
  [tags.quote, 'markup.quote'],
  [tags.monospace, 'markup.inline.raw'],
  [tags.link, 'string.other.link'],
  [tags.url, 'markup.underline.link'],
  [tags.inserted, 'markup.inserted'],
  [tags.deleted, 'markup.deleted'],
  [tags.changed, 'markup.changed'],
  [tags.invalid, 'invalid.illegal'],
];

/** Where a language's grammar in VS Code uses other scopes, by the top node of the language's parser. */
export const LANGUAGE_TAG_SCOPES: Record<string, TagScopes> = {
  JsonText: [
    [
      tags.propertyName,
      'source.json meta.structure.dictionary.json string.json support.type.property-name.json',
    ],
  ],
  StyleSheet: [
    [tags.propertyName, 'source.css support.type.property-name.css'],
    [tags.className, 'source.css entity.other.attribute-name.class.css'],
    [tags.labelName, 'source.css entity.other.attribute-name.id.css'],
    [tags.atom, 'source.css support.constant.property-value.css'],
  ],
  Stream: [[tags.propertyName, 'source.yaml entity.name.tag.yaml']],
};
