import { templateOf } from '../../../../plugins/search/backend/pattern';

test.each([
  ['$1st', '${1}st'],
  ['$& $<name> ${name}', '${0} ${name} ${name}'],
  ['$price $$1 $', '$$price $$1 $$'],
  ['a\\nb\\t\\\\n\\d', 'a\nb\t\\n\\d'],
])('the replacement %s', (replacement, template) => {
  expect(templateOf({ replacement, regex: true })).toBe(template);
  expect(templateOf({ replacement, regex: false }).replaceAll('$$', '$')).toBe(replacement);
});
