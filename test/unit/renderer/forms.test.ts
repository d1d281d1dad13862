import { element, Form } from 'mullion';
import { formWith, object, viewWith } from './support/forms';
import { unexpected } from './support/workbench';

const text = (more?) => ({ type: 'string', ...more });

test('a form without a value starts with the defaults, and one with a value only shows them', async () => {
  const schema = object(
    { port: { type: 'integer', default: 80 }, ssl: { type: 'boolean' }, name: text() },
    { required: ['ssl', 'name'] },
  );
  expect((await formWith(schema)).form.getValue()).toEqual({ port: 80, ssl: false });
  const { form, get, errors, enter } = await formWith(schema, { ssl: true, other: [1] });
  expect([form.getValue(), get('port').placeholder]).toEqual([{ ssl: true, other: [1] }, '80']);
  expect([form.getProblems(), errors()]).toEqual([
    [{ path: '/name', message: 'A value is required.' }],
    [],
  ]);
  enter('name', 'a');
  enter('name', '');
  expect([form.getValue(), errors()]).toEqual([
    { ssl: true, other: [1] },
    ['A value is required.'],
  ]);
});

test('a plain group comes and goes with its values, and one that demands something has a switch', async () => {
  const { form, patches, enter, fields } = await formWith(
    object({
      look: object({ font: text() }),
      proxy: object({ host: text() }, { required: ['host'] }),
    }),
    {},
  );
  expect([fields(), form.getProblems()]).toEqual([['font', 'proxy'], []]);
  enter('font', 'a');
  enter('font', '');
  expect(patches.flat()).toEqual([
    { op: 'add', path: '/look', value: { font: 'a' } },
    { op: 'remove', path: '/look' },
  ]);
  enter('proxy', true);
  enter('host', 'h');
  enter('proxy', false);
  expect(form.getValue()).toEqual({});
  enter('proxy', true);
  expect(form.getValue()).toEqual({ proxy: { host: 'h' } });
});

test('a schema that holds itself unfolds one level at a time', async () => {
  const { form, enter, fields } = await formWith(object({ name: text(), next: { $ref: '#' } }));
  expect(fields()).toEqual(['name', 'next']);
  enter('next', true);
  enter('name', 'b', 1);
  expect([fields(), form.getValue()]).toEqual([
    ['name', 'next', 'name', 'next'],
    { next: { name: 'b' } },
  ]);
});

test('a list that shows its default takes it over with the first edit', async () => {
  const schema = object({
    tags: { type: 'array', items: text(), default: ['a', 'b'], maxItems: 3 },
  });
  const { form, patches, enter, click, get } = await formWith(schema, {});
  enter('tags 2', 'c');
  click('Add');
  click('Move Up', 1);
  expect([form.getValue(), get('Add').disabled]).toEqual([{ tags: ['c', 'a', ''] }, true]);
  expect(patches.at(-1)).toEqual([{ op: 'move', from: '/tags/1', path: '/tags/0' }]);
  click('Remove');
  expect([get('tags 1').value, get('tags 2').value]).toEqual(['a', '']);
});

test('a long list draws its first rows, and a field further on when it is asked for', async () => {
  const items = object({
    id: { type: 'integer' },
    note: text({ format: 'multiline', minLength: 2 }),
  });
  const value = Array.from({ length: 5000 }, (_, id) => ({ id, note: id === 150 ? 'x' : 'ok' }));
  const { form, fields, errors } = await formWith({ type: 'array', items }, value);
  expect([fields().length, errors()]).toEqual([
    100,
    ['Item 151 › note: Must have at least 2 characters.'],
  ]);
  expect(await form.validate()).toBe(false);
  expect(form.element.ownerDocument.activeElement.value).toBe('x');
  expect(errors()).toEqual(['Must have at least 2 characters.']);
});

test('a map’s key is renamed in its place, and never onto another', async () => {
  const schema = { type: 'object', additionalProperties: { type: 'number' } };
  const { form, enter, errors, click } = await formWith(schema, { a: 1, b: 2 });
  enter('Key', '__proto__');
  expect(JSON.stringify(form.getValue())).toBe('{"__proto__":1,"b":2}');
  enter('Key', 'b');
  expect([Object.values(form.getValue()), errors()]).toEqual([
    [1, 2],
    ['That key is already in use.'],
  ]);
  enter('Key', 'c');
  click('Add');
  expect([form.getValue(), errors()]).toEqual([{ c: 1, b: 2, key: 0 }, []]);
});

test('another variant keeps what both have, and going back brings the rest back', async () => {
  const variant = (title, properties) =>
    object({ kind: { const: title }, user: text(), ...properties }, { title, required: ['kind'] });
  const auth = {
    title: 'Login',
    oneOf: [
      variant('Password', { password: text() }),
      variant('Key', { file: text({ default: 'id' }) }),
    ],
  };
  const start = { kind: 'Password', user: 'u', password: 'p', unknown: 1 };
  const { form, enter, fields } = await formWith(object({ auth }), { auth: start });
  enter('Login', 'Key');
  expect([fields(), form.getValue().auth]).toEqual([
    ['Login', 'user', 'file'],
    { kind: 'Key', user: 'u', file: 'id', unknown: 1 },
  ]);
  enter('Login', 'Password');
  expect(form.getValue().auth).toEqual(start);
  enter('Login', 'Not set');
  expect([fields(), form.getValue()]).toEqual([['Login'], {}]);
});

test('a condition brings its fields and its demands, and a value of several types has a list of them', async () => {
  const schema = object(
    { ssl: { type: 'boolean' }, size: { type: ['integer', 'string'] } },
    {
      if: object({ ssl: { const: true } }, { required: ['ssl'] }),
      then: object({ certificate: text() }, { required: ['certificate'] }),
    },
  );
  const { form, enter, fields } = await formWith(schema, { size: 3 });
  enter('ssl', true);
  expect([fields(), form.getProblems().map(({ path }) => path)]).toEqual([
    ['ssl', 'Type', 'size', 'certificate'],
    ['/certificate'],
  ]);
  enter('Type', 'Text');
  enter('size', 'auto');
  expect(form.getValue()).toEqual({ ssl: true, size: 'auto' });
});

test('what the form cannot draw is JSON text, and text that is not JSON loses no value', async () => {
  const schema = object({
    pair: { type: 'array', prefixItems: [{}, {}] },
    count: { type: 'integer' },
  });
  const { form, get, enter, errors } = await formWith(schema, { pair: [1, 2], count: 'many' });
  expect([get('pair').value, get('count').value]).toEqual(['[\n  1,\n  2\n]', '"many"']);
  enter('pair', '[1,');
  expect([form.getValue().pair, errors()[0]]).toEqual([
    [1, 2],
    expect.stringContaining('not valid JSON'),
  ]);
  enter('pair', '[3]');
  enter('count', '4');
  expect([form.getValue(), form.getProblems()]).toEqual([{ pair: [3], count: 4 }, []]);
});

test('a key that the schema forbids shows, so that it can be removed', async () => {
  const schema = object({ a: text() }, { additionalProperties: false });
  const { form, errors, click } = await formWith(schema, { a: 'x', b: 1 });
  expect(errors()).toEqual(['Is not allowed here. Remove it.']);
  click('Remove');
  expect([form.getValue(), errors()]).toEqual([{ a: 'x' }, []]);
});

test('choices from code follow the fields that they depend on, and a late answer is dropped', async () => {
  const requests = [];
  const load = ({ host }, signal) =>
    new Promise((resolve, reject) => requests.push({ host, signal, resolve, reject }));
  const { form, get, enter, click, errors } = await formWith(
    object({ host: text(), database: text() }),
    { host: 'a', database: 'one' },
    { choices: [{ path: 'database', dependsOn: ['host'], load }] },
  );
  const labels = () => [...get('database').options].map((option) => option.text);
  await jest.advanceTimersByTimeAsync(0);
  enter('host', 'b');
  enter('host', 'bc');
  await jest.advanceTimersByTimeAsync(300);
  expect(requests.map(({ host, signal }) => [host, signal.aborted])).toEqual([
    ['a', true],
    ['bc', false],
  ]);
  requests[0].resolve(['stale']);
  requests[1].reject(new Error('No such host.'));
  await jest.advanceTimersByTimeAsync(0);
  expect([labels(), errors()]).toEqual([['Not set', 'one'], ['No such host.']]);
  click('Retry');
  await jest.advanceTimersByTimeAsync(0);
  requests[2].resolve([{ value: 'two', label: 'Two' }]);
  await jest.advanceTimersByTimeAsync(0);
  expect([form.getValue().database, errors()]).toEqual([
    'one',
    ['Choose one of the listed values.'],
  ]);
  enter('database', 'Two');
  expect([form.getValue().database, errors()]).toEqual(['two', []]);
});

test('a slow check waits for a valid field and a pause, and validate waits for the check', async () => {
  const run = jest.fn(async ({ name }) => (name === 'taken' ? 'That name is taken.' : undefined));
  const { form, enter, errors } = await formWith(
    object({ name: text({ minLength: 3 }) }, { required: ['name'] }),
    {},
    { checks: [{ path: 'name', run }] },
  );
  enter('name', 'ta');
  await jest.advanceTimersByTimeAsync(1000);
  expect(run).not.toHaveBeenCalled();
  enter('name', 'take');
  enter('name', 'taken');
  expect([await form.validate(), errors(), run.mock.calls.length]).toEqual([
    false,
    ['That name is taken.'],
    1,
  ]);
  enter('name', 'free');
  expect([errors(), await form.validate()]).toEqual([[], true]);
});

test('typing that is committed later survives a value from outside, and Escape takes it back', async () => {
  const { form, patches, get, enter } = await formWith(
    object({ a: text(), b: text() }),
    { a: '1', b: '1' },
    { updateOn: 'commit' },
  );
  const press = (key) =>
    get('a').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  enter('a', '12');
  form.setValue({ a: '1', b: '2' });
  expect([form.getValue(), patches]).toEqual([{ a: '12', b: '2' }, []]);
  press('Escape');
  expect([get('a').value, patches]).toEqual(['1', []]);
  enter('a', '3');
  press('Enter');
  enter('a', '4');
  form.dispose();
  expect(patches.map(([{ value }]) => value)).toEqual(['3', '4']);
});

test('a plugin’s control edits its format, and one that throws leaves the usual control', async () => {
  const shown = [];
  let site;
  const controls = {
    stars(given) {
      site = given;
      given.parent.element.append(element('button', {}, 'Stars'));
      return { setValue: (value) => shown.push(value) };
    },
    broken() {
      throw new Error('no luck');
    },
  };
  const { form, fields } = await formWith(
    object({ a: { type: 'integer', format: 'stars', maximum: 5 }, b: text({ format: 'broken' }) }),
    { a: 1 },
    { controls },
  );
  expect([fields(), unexpected.splice(0)]).toEqual([['b'], ['Error: no luck']]);
  site.setValue(6);
  expect([site.schema.maximum, form.getProblems()[0].path]).toEqual([5, '/a']);
  form.setValue({ a: 2 });
  form.dispose();
  expect([shown, site.parent.isDisposed()]).toEqual([[1, 2], true]);
});

test('a form without a schema is refused, and leaves nothing behind', async () => {
  const { parent } = await viewWith();
  expect(() => new Form(parent, {})).toThrow('A form needs a "schema"');
  expect(parent.element.children).toHaveLength(0);
});

test('a default among choices that code supplies is named by its label', async () => {
  const choices = [{ path: 'zone', load: () => [{ value: 'z1', label: 'North' }] }];
  const schema = object({ zone: { type: 'string', default: 'z1' } });
  const { form, get } = await formWith(schema, {}, { choices });
  await form.validate();
  expect([...get('zone').options].map(({ text }) => text)).toEqual(['Default (North)', 'North']);
});
