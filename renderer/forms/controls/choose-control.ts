import { reportUnexpectedError } from '../../../shared/base/unexpected-error';
import { PATH_FORMATS } from '../../../shared/forms/field-shape';
import { keywordOf } from '../../../shared/forms/schema-document';
import { CheckListControl, ChoiceControl, SwitchControl } from './choice-controls';
import type { Control, ControlHost } from './control';
import { ColorControl, CustomControl, PathControl } from './format-controls';
import { GroupControl, hasSwitch } from './group-control';
import { ListControl } from './list-control';
import { JsonControl, NumberControl, TextControl } from './typed-controls';

export interface ControlChoice {
  /** A field keeps its control for as long as this stays the same. */
  id: string;
  create(): Control;
}

const INPUT_TYPES = ['password', 'multiline', 'date'];

/** Picks the control for the field's present shape and value. */
export function chooseControl(host: ControlHost): ControlChoice {
  const { form, state } = host;
  const format = keywordOf<string>(state.shape.rules, 'format') ?? '';
  const builtIn = builtInControl(host, format);
  const own = Object.hasOwn(form.controls ?? {}, format) ? form.controls?.[format] : undefined;
  if (!own) return builtIn;
  const create = (): Control => {
    try {
      return new CustomControl(host, own);
    } catch (error) {
      // The value can still be edited.
      reportUnexpectedError(error);
      return builtIn.create();
    }
  };
  return { id: `own:${format}`, create };
}

function builtInControl(host: ControlHost, format: string): ControlChoice {
  const { form, state } = host;
  const isPlain = /^(text|number|choice)$/.test(state.shape.kind);
  const kind = isPlain && form.choicesFor(state.path) ? 'choice' : state.shape.kind;
  switch (kind) {
    case 'text':
      return textControl(host, format);
    case 'number':
      return { id: kind, create: () => new NumberControl(host) };
    case 'switch':
      return { id: kind, create: () => new SwitchControl(host) };
    case 'choice':
      return { id: kind, create: () => new ChoiceControl(host) };
    case 'choices':
      return { id: kind, create: () => new CheckListControl(host) };
    case 'object':
      return { id: `${kind} ${hasSwitch(state)}`, create: () => new GroupControl(host) };
    case 'list':
      return { id: kind, create: () => new ListControl(host) };
    case 'json':
      return { id: kind, create: () => new JsonControl(host) };
  }
}

/** An input element drops line breaks, and one for a date drops all that is no date. Such values get a control that can hold them. */
function textControl(host: ControlHost, format: string): ControlChoice {
  const { value } = host.state;
  const text = typeof value === 'string' ? value : '';
  let type = format;
  if (format !== 'password' && /[\r\n]/.test(text)) type = 'multiline';
  else if (format === 'date' && text !== '' && !isDate(text)) type = 'text';

  if (PATH_FORMATS.includes(type)) return { id: type, create: () => new PathControl(host, type) };
  if (type === 'color') return { id: type, create: () => new ColorControl(host) };
  const inputType = INPUT_TYPES.includes(type) ? type : 'text';
  return { id: inputType, create: () => new TextControl(host, inputType) };
}

function isDate(text: string): boolean {
  const date = new Date(text);
  return !Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === text;
}
