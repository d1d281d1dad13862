import { TokenTheme } from '../../../../plugins/text/themes/token-theme';

const theme = new TokenTheme([
  { scope: 'string.quoted', settings: { foreground: '#222' } },
  { scope: ['string', 'comment, keyword'], settings: { foreground: '#111', fontStyle: 'italic' } },
  { scope: 'source.a string', settings: { foreground: '#333' } },
  { scope: 'meta.call > keyword', settings: { foreground: '#444', fontStyle: '' } },
  { scope: 'comment', settings: { foreground: '#555' } },
  { scope: 'comment.line', settings: { foreground: 'red; position: fixed' } },
  null,
]);

test.each([
  ['source.b string.other', '#111', 'italic'],
  ['source.a string.quoted.double', '#222', 'italic'],
  ['source.a meta.x string.other', '#333', 'italic'],
  ['source.b string.quoted punctuation', '#222', 'italic'],
  ['source.b meta.call keyword', '#444', ''],
  ['source.b meta.call meta.x keyword', '#111', 'italic'],
  ['source.b comment.line', '#555', 'italic'],
  ['source.b stringent', undefined, undefined],
])('%s is %s', (scopes, foreground, fontStyle) => {
  expect(theme.styleOf(scopes.split(' '))).toEqual({ foreground, fontStyle });
});
