import { Composite, Form } from 'mullion';
import { entries, startWorkbench } from './workbench';

export const object = (properties, more?) => ({ type: 'object', properties, ...more });

/** The composite of a view in a running workbench, and whatever else that view asks for. */
export async function viewWith(...tokens) {
  let given;
  class View {
    static inject = [Composite, ...tokens];
    constructor(...values) {
      given = values;
    }
  }
  const workbench = await startWorkbench({ views: entries('View') }, { View });
  const part = await workbench.page.showView('View');
  return { ...workbench, part, parent: given[0], services: given.slice(1) };
}

const nameOf = (control) =>
  control.getAttribute('aria-label') ?? control.labels?.[0]?.textContent ?? control.textContent;

export function enter(control, value) {
  if (control.type === 'checkbox') control.checked = value;
  else if (control.localName === 'select')
    control.selectedIndex = [...control.options].findIndex(({ text }) => text === value);
  else control.value = value;
  const type = control.matches('select, [type=checkbox]') ? 'change' : 'input';
  control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Works the controls under an element by their accessible names. */
export function controlsIn(root) {
  const all = () =>
    [...root.querySelectorAll('input, select, textarea, button')].filter(
      (each) => !each.closest('[hidden]'),
    );
  const get = (name, index = 0) => {
    const control = all().filter((each) => nameOf(each) === name)[index];
    if (!control) throw new Error(`There is no "${name}" among ${all().map(nameOf).join(', ')}.`);
    return control;
  };
  return {
    all,
    get,
    fields: () => all().flatMap((each) => (each.localName === 'button' ? [] : nameOf(each))),
    enter: (name, value, index = 0) => enter(get(name, index), value),
    click: (name, index = 0) => get(name, index).click(),
    errors: () => [...root.querySelectorAll('.m-error-text')].flatMap((p) => p.textContent || []),
  };
}

export async function formWith(schema, value?, options = {}) {
  const { parent } = await viewWith();
  const patches = [];
  const onChange = (_, patch) => patches.push(patch);
  const form = new Form(parent, { schema, value, onChange, ...options });
  return { form, patches, ...controlsIn(form.element) };
}
