import { Form } from 'mullion';
import { useLanguage, WORKBENCH } from '../../../shared/l10n/language';
import { controlsIn, object, viewWith } from './support/forms';

afterEach(() => void useLanguage('en'));

/** Starting a workbench may choose a language, so the test's own comes after it. */
async function formIn(locale, schema, value, { translated = {}, ...options } = {}) {
  const { parent } = await viewWith();
  useLanguage(locale).wordings.set(WORKBENCH, { translated, reworded: {} });
  const form = new Form(parent, { schema, value, ...options });
  return { form, ...controlsIn(form.element) };
}

const number = (more?) => object({ size: { type: 'number', ...more } });

const press = (control, key, more?) =>
  control.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...more }),
  );

test.each([
  ['de', '1,5', 1.5],
  ['de', '-0,25', -0.25],
  ['de', '1.234,5', 1234.5],
  ['de', '1.234', 1234],
  ['de', '1.5', 1.5],
  ['de', '1,5e30', 1.5e30],
  ['en', '1.234', 1.234],
  ['en', ' 1,234.5 ', 1234.5],
  ['zh-CN', '１２.５', 12.5],
])('in %s, "%s" is the JSON number %d, and stays as it was typed', async (locale, text, size) => {
  const { form, get, enter, errors } = await formIn(locale, number(), {});
  enter('size', text);
  expect([form.getValue(), get('size').value, errors()]).toEqual([{ size }, text, []]);
});

test.each([
  ['en', '1,5', 'Must be a number.'],
  ['de', '1,2,3', 'Must be a number.'],
  ['de', '0x10', 'Must be a number.'],
  ['de', '1e999', 'Must be a number.'],
  ['en', '9007199254740993', 'Has too many digits to be kept exactly.'],
  ['de', '9.007.199.254.740.993', 'Has too many digits to be kept exactly.'],
])('in %s, "%s" is refused, and the value stays', async (locale, text, problem) => {
  const { form, enter, errors } = await formIn(locale, number(), { size: 2 });
  enter('size', text);
  expect([form.getValue(), errors()]).toEqual([{ size: 2 }, [problem]]);
  enter('size', ' ');
  expect([form.getValue(), errors()]).toEqual([{}, []]);
});

test('values, defaults and choices show with the decimal comma, and JSON does not', async () => {
  const schema = object({
    size: { type: 'number', default: 0.5 },
    zoom: { enum: [0.5, 1.25], default: 1.25 },
    any: {},
  });
  const { form, get, enter } = await formIn('de', schema, { size: 1234.125, any: 1.5 });
  expect([get('size').value, get('size').placeholder, get('any').value]).toEqual([
    '1234,125',
    '0,5',
    '1.5',
  ]);
  expect([...get('zoom').options].map(({ text }) => text)).toEqual([
    'Default (1,25)',
    '0,5',
    '1,25',
  ]);
  enter('zoom', '0,5');
  expect(form.getValue()).toEqual({ size: 1234.125, zoom: 0.5, any: 1.5 });
});

test('a cell of a table reads and shows numbers as a field does', async () => {
  const schema = { type: 'array', items: number() };
  const { form, get, enter } = await formIn('de', schema, [{ size: 0.5 }, { size: 1 }]);
  expect([get('size').value, get('size').closest('td') !== null]).toEqual(['0,5', true]);
  enter('size', '2,75', 1);
  expect(form.getValue()).toEqual([{ size: 0.5 }, { size: 2.75 }]);
});

test('the arrow keys count within the limits', async () => {
  const { form, get } = await formIn('de', number({ minimum: 0, maximum: 2.5 }), { size: 1.1 });
  const after = (key, more?) => {
    press(get('size'), key, more);
    return get('size').value;
  };
  const keys = ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowUp'];
  expect(keys.map((key) => after(key))).toEqual(['0,1', '0', '1', '2', '2,5']);
  expect(after('ArrowDown', { altKey: true })).toBe('2,5');
  expect([form.getValue(), get('size').getAttribute('aria-valuenow')]).toEqual([
    { size: 2.5 },
    '2.5',
  ]);
});

test('counting starts from the default, ends on a whole number where one is needed, and spares a read-only field', async () => {
  const schema = object({
    port: { type: 'integer', default: 80 },
    count: { type: 'integer' },
    id: { type: 'integer', readOnly: true },
  });
  const { form, get } = await formIn('en', schema, { count: 1.5, id: 7 });
  for (const name of ['port', 'count', 'id']) press(get(name), 'ArrowUp');
  expect(form.getValue()).toEqual({ port: 81, count: 2, id: 7 });
});

test.each([
  [{ multipleOf: 5, minimum: 1, maximum: 18 }, 7, [10, 15, 15, 10, 5, 5]],
  [{ multipleOf: 0.1, minimum: 0.2 }, 0.2, [0.3, 0.4, 0.5, 0.4, 0.3, 0.2]],
  [{ type: 'integer', multipleOf: 0.5 }, 1, [2, 3, 4, 3, 2, 1]],
])(
  'with %j, the arrow keys go from %d to the multiples within the limits',
  async (rules, size, sizes) => {
    const { form, get, errors } = await formIn('en', number(rules), { size });
    const after = (key) => {
      press(get('size'), `Arrow${key}`);
      return [form.getValue().size, ...errors()];
    };
    expect(['Up', 'Up', 'Up', 'Down', 'Down', 'Down'].flatMap(after)).toEqual(sizes);
  },
);

test('a problem is a translated sentence, with its limit as the user would type it', async () => {
  const translated = { 'Must be at most {limit}.': 'Darf höchstens {limit} sein.' };
  const { enter, errors } = await formIn('de', number({ maximum: 1000.5 }), {}, { translated });
  enter('size', '1000,75');
  expect(errors()).toEqual(['Darf höchstens 1000,5 sein.']);
});

test('a missing value waits for the user in any language, also where a plugin says it in English', async () => {
  const schema = object(
    { size: { type: 'number' }, name: { type: 'string' } },
    { required: ['size'] },
  );
  const { form, errors } = await formIn(
    'de',
    schema,
    {},
    {
      translated: { 'A value is required.': 'Ein Wert ist erforderlich.' },
      validate: () => [{ path: '/name', message: 'A value is required.' }],
    },
  );
  expect(errors()).toEqual([]);
  await form.validate();
  expect(errors()).toEqual(['Ein Wert ist erforderlich.', 'A value is required.']);
});
