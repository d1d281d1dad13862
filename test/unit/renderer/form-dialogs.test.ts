import { Composite, element, IFormDialogs, IWizardPageSite } from 'mullion';
import { controlsIn, object, viewWith } from './support/forms';

const text = (more?) => ({ type: 'string', ...more });
const settle = () => jest.advanceTimersByTimeAsync(0);

async function dialogWith(options) {
  const { services, view, page, part } = await viewWith(IFormDialogs);
  const result = services[0].open({ title: 'Test', ...options });
  const dialog = view.document.querySelector('dialog');
  const controls = controlsIn(dialog);
  return {
    ...controls,
    result,
    dialog,
    closeView: () => page.hideView(part),
    heading: () => dialog.querySelector('.m-dialog-heading').textContent,
    async press(name) {
      controls.click(name);
      await settle();
    },
  };
}

test('the result has its defaults, and nothing of the fields that an answer has put away', async () => {
  const schema = object(
    { port: { type: 'integer', default: 80 }, login: { type: 'boolean' } },
    {
      if: object({ login: { const: true } }, { required: ['login'] }),
      then: object({ password: text() }),
      else: object({ guest: text({ default: 'nobody' }) }, { required: ['guest'] }),
    },
  );
  const { result, enter, press, get } = await dialogWith({ schema, value: { login: true, id: 7 } });
  expect(get('port').value).toBe('80');
  enter('port', '');
  enter('password', 'secret');
  enter('login', false);
  await press('OK');
  expect(await result).toEqual({ id: 7, port: 80, login: false, guest: 'nobody' });
});

test('a wizard skips the pages that do not apply, and asks for the fields that no page lists', async () => {
  const schema = object(
    { remote: { type: 'boolean' }, host: text(), name: text(), note: text() },
    { required: ['host', 'name'] },
  );
  const pages = [
    { title: 'Kind', fields: ['remote'] },
    { title: 'Server', fields: ['host'], when: ({ remote }) => remote },
    { title: 'Empty', fields: ['gone'] },
    { title: 'Name', fields: ['name'] },
  ];
  const { result, enter, press, heading, fields, errors, get } = await dialogWith({
    schema,
    pages,
  });
  expect([heading(), get('Finish').disabled]).toEqual(['KindStep 1 of 2', true]);
  enter('remote', true);
  await press('Next');
  await press('Next');
  expect([heading(), errors()]).toEqual(['ServerStep 2 of 3', ['A value is required.']]);
  enter('host', 'h');
  await press('Back');
  enter('remote', false);
  await press('Next');
  expect([fields(), errors()]).toEqual([['name', 'note'], []]);
  enter('name', 'n');
  await press('Finish');
  expect(await result).toEqual({ remote: false, name: 'n' });
});

test('a page that is a part shares the value, can hold the user back, and lives until the end', async () => {
  const made = [];
  class Licence {
    static inject = [Composite, IWizardPageSite];
    ended = false;
    constructor(parent, site) {
      made.push(this);
      const agree = element('button', {}, `Agree as ${site.getValue().name}`);
      agree.onclick = () => {
        site.setValue({ ...site.getValue(), agreed: true });
        site.setProblem(undefined);
      };
      site.setProblem('Agree first.');
      parent.element.append(agree);
    }
    dispose() {
      this.ended = true;
    }
  }
  const { result, enter, press, errors, get } = await dialogWith({
    schema: object({ name: text(), agreed: { const: true } }),
    pages: [
      { title: 'Name', fields: ['name'] },
      { title: 'Licence', class: Licence },
    ],
  });
  enter('name', 'Ann');
  expect([made.length, get('Finish').disabled]).toEqual([0, true]);
  await press('Next');
  await press('Finish');
  expect(errors()).toEqual(['Agree first.']);
  await press('Back');
  await press('Next');
  await press('Agree as Ann');
  await press('Finish');
  expect([await result, made.map(({ ended }) => ended)]).toEqual([
    { name: 'Ann', agreed: true },
    [true],
  ]);
});

test('work that ignores Cancel runs only once, and a second Cancel closes the dialog', async () => {
  const finish = jest.fn(() => new Promise(() => undefined));
  const { result, press, dialog } = await dialogWith({ schema: object({ a: text() }), finish });
  await press('OK');
  await press('OK');
  await press('Cancel');
  expect([finish.mock.calls.map(([, { signal }]) => signal.aborted), dialog.isConnected]).toEqual([
    [true],
    true,
  ]);
  await press('Cancel');
  expect(await result).toBeUndefined();
});

test('a dialog closes with the part that opened it, and a page without content is refused', async () => {
  const { result, closeView, dialog } = await dialogWith({ schema: object({ a: text() }) });
  await closeView();
  expect([await result, dialog.isConnected]).toEqual([undefined, false]);
  const { services } = await viewWith(IFormDialogs);
  await expect(
    services[0].open({ title: 'T', schema: {}, pages: [{ title: 'P' }] }),
  ).rejects.toThrow('The page "P" needs either "fields" or a "class".');
});

test('a dialog lists a default among the choices only once, since its result has it either way', async () => {
  const format = { enum: ['json', 'csv'], default: 'csv' };
  const schema = object(
    { format, more: { type: 'boolean' } },
    { if: { required: ['more'] }, then: object({ second: format }) },
  );
  const { result, enter, press, get } = await dialogWith({ schema });
  enter('more', true);
  for (const list of [get('format'), get('second')]) {
    expect([...list.options].map((option) => option.text)).toEqual(['json', 'csv']);
    expect(list.value).toBe('csv');
  }
  await press('OK');
  expect(await result).toEqual({ format: 'csv', more: true, second: 'csv' });
});
