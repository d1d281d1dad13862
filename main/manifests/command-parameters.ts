// Checks the `parameters` and `pages` of a command in a manifest.
import { suggestion } from '../../shared/base/suggestion';
import { parametersOf } from '../../shared/commands/parameters';
import type { CommandContribution } from '../../shared/manifests/manifest';
import { formSchemaFaults, type SchemaFault } from './form-schema';

export function parameterFaults(command: CommandContribution): SchemaFault[] {
  const { parameters, pages } = command;
  if (!parameters) return pages ? [{ path: ['pages'], message: 'needs "parameters".' }] : [];
  const faults = formSchemaFaults(parameters).map(({ path, message }) => ({
    path: ['parameters', ...path],
    message,
  }));
  if (faults.length > 0) return faults;
  if (parameters.type !== 'object') {
    const message = 'must have "type": "object", with one property for each argument.';
    return [{ path: ['parameters'], message }];
  }
  const names = parametersOf(command).map(({ name }) => name);
  return (pages ?? []).flatMap(({ fields }, page) =>
    fields.flatMap((field, index) =>
      names.includes(field)
        ? []
        : {
            path: ['pages', page, 'fields', index],
            message: `the command has no parameter "${field}".${suggestion(field, names)}`,
          },
    ),
  );
}
