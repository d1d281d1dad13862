import fc from 'fast-check';
import { Form } from 'mullion';
import { applyPatch } from '../../../shared/forms/json-patch';
import { controlsIn, enter, object, viewWith } from './support/forms';

const SEED = { seed: 20261225 };
const json = (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value)));
const key = fc.constantFrom('a', 'b', 'c', 'a/b', '~', '0', '__proto__', 'toString', '<b>', 'é #%');
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 4 });
const words = fc.oneof(fc.string({ minLength: 1 }), fc.constantFrom('two\nlines', '<i>x</i>', ' '));
const anyJson = fc.jsonValue({ maxDepth: 2 }).map(json);
const entriesOf = (names, valueFor) =>
  Object.fromEntries(names.map((name, at) => [name, valueFor(at)]));

/** Each gives a schema, and the arbitrary of the values that fit it. */
const leaf = fc.constantFrom(
  { schema: { type: 'string' }, values: words },
  ...['password', 'multiline', 'file', 'folder'].map((format) => ({
    schema: { type: 'string', format },
    values: fc.string({ minLength: 1 }),
  })),
  { schema: { type: 'string', format: 'date' }, values: fc.constant('2030-02-28') },
  { schema: { type: 'integer' }, values: fc.integer() },
  { schema: { type: 'number' }, values: fc.double({ noNaN: true, min: -1e9, max: 1e9 }).map(json) },
  { schema: { type: 'boolean' }, values: fc.boolean() },
  { schema: { enum: ['x', 1, null, [2]] }, values: fc.constantFrom('x', 1, null, [2]) },
  { schema: { type: ['string', 'integer'] }, values: fc.oneof(words, fc.integer()) },
  {
    schema: { type: 'array', uniqueItems: true, items: { enum: [1, 2] } },
    values: fc.subarray([1, 2]),
  },
  { schema: {}, values: anyJson },
  {
    schema: { $ref: '#/$defs/chain' },
    values: fc.constantFrom({ n: 1 }, { next: { next: { n: 2 } } }),
  },
);

function groupOf(names, inner, required) {
  const schema = object(
    entriesOf(names, (at) => inner[at].schema),
    { required },
  );
  const values = fc
    .tuple(fc.subarray(names), ...names.map((_, at) => inner[at].values))
    .map(([present, ...all]) =>
      Object.fromEntries(
        names.flatMap((name, at) =>
          [...present, ...required].includes(name) ? [[name, all[at]]] : [],
        ),
      ),
    );
  return { schema, values };
}

const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    leaf,
    tie('group'),
    tie('list'),
    tie('map'),
    tie('union'),
    tie('conditional'),
  ),
  group: fc
    .tuple(keys, fc.array(tie('node'), { minLength: 4, maxLength: 4 }), fc.nat(2))
    .map(([names, inner, count]) => groupOf(names, inner, names.slice(0, count))),
  list: tie('node').map(({ schema, values }) => ({
    schema: { type: 'array', items: schema },
    values: fc.array(values, { maxLength: 3 }),
  })),
  map: tie('node').map(({ schema, values }) => ({
    schema: { type: 'object', additionalProperties: schema },
    values: fc.tuple(keys, values).map(([names, value]) => entriesOf(names, () => value)),
  })),
  union: fc.array(tie('node'), { minLength: 2, maxLength: 2 }).map((inner) => ({
    schema: {
      oneOf: inner.map(({ schema }, tag) =>
        object({ tag: { const: tag }, inner: schema }, { required: ['tag', 'inner'] }),
      ),
    },
    values: fc.oneof(
      ...inner.map(({ values }, tag) => values.map((value) => ({ tag, inner: value }))),
    ),
  })),
  conditional: tie('node').map(({ schema, values }) => ({
    schema: object(
      { on: { type: 'boolean' } },
      {
        if: object({ on: { const: true } }, { required: ['on'] }),
        then: object({ inner: schema }),
      },
    ),
    values: fc.oneof(
      fc.constant({ on: false }),
      values.map((inner) => ({ on: true, inner })),
    ),
  })),
}));

const $defs = { chain: object({ n: { type: 'integer' }, next: { $ref: '#/$defs/chain' } }) };
const cases = node.chain(({ schema, values }) =>
  fc.tuple(fc.constant(object({ root: schema }, { $defs })), values, values),
);

/** All that the controls show, with the tables' rows opened. */
function screenOf(form) {
  const { all } = controlsIn(form.element);
  const closed = () => all().find((each) => each.matches('[aria-expanded=false]'));
  for (let toggle = closed(); toggle; toggle = closed()) toggle.click();
  return all().filter((each) => !each.matches('button'));
}
const stateOf = (control) => (control.type === 'checkbox' ? control.checked : control.value);

test('a valid value has no problem, and entering again what each control shows gives that value', async () => {
  const { parent } = await viewWith();
  const property = fc.property(cases, ([schema, root]) => {
    const form = new Form(parent, { schema, value: { root } });
    expect([form.getValue(), form.getProblems()]).toEqual([{ root }, []]);
    const typed = screenOf(form).filter((each) =>
      each.matches('textarea, input:not([type=checkbox])'),
    );
    for (const control of typed.filter(({ value }) => value !== '')) {
      const shown = control.value;
      if (control.getAttribute('aria-label') !== 'Key')
        enter(control, control.type === 'date' ? '2000-01-01' : '7');
      enter(control, shown);
    }
    expect(JSON.stringify(form.getValue())).toBe(JSON.stringify({ root }));
    form.dispose();
  });
  fc.assert(property, { ...SEED, numRuns: 80 });
});

test('a form that is given another value shows what a new form would', async () => {
  const { parent } = await viewWith();
  const property = fc.property(cases, fc.option(anyJson), ([schema, first, second], misfit) => {
    const value = { root: misfit ?? second };
    const form = new Form(parent, { schema, value: { root: first } });
    form.setValue(value);
    const fresh = new Form(parent, { schema, value });
    expect([form.getValue(), form.getProblems()]).toEqual([value, fresh.getProblems()]);
    expect(screenOf(form).map(stateOf)).toEqual(screenOf(fresh).map(stateOf));
    form.dispose();
    fresh.dispose();
  });
  fc.assert(property, { ...SEED, numRuns: 60 });
});

test('whatever the user does, the patches lead to the form’s value, and unknown keys stay', async () => {
  const { parent } = await viewWith();
  const gestures = fc.array(fc.tuple(fc.nat(), fc.constantFrom('', '5', 'b', '{"a":[]}', '[')), {
    minLength: 8,
  });
  const property = fc.property(cases, gestures, anyJson, ([schema, root], steps, unknown) => {
    let replayed = json({ root, unknown });
    const onChange = (value, patch) => {
      replayed = applyPatch(replayed, patch);
      expect(replayed).toEqual(value);
    };
    const form = new Form(parent, { schema, value: replayed, onChange });
    for (const [number, text] of steps) {
      const usable = controlsIn(form.element)
        .all()
        .filter((each) => each.textContent !== 'Browse…');
      const control = usable[number % usable.length];
      if (control.matches('button')) control.click();
      else if (control.matches('select'))
        enter(control, control.options[number % control.length].text);
      else enter(control, control.type === 'checkbox' ? !control.checked : text);
    }
    expect([form.getValue(), form.getValue().unknown]).toEqual([replayed, unknown]);
    form.dispose();
  });
  fc.assert(property, { ...SEED, numRuns: 60 });
});
