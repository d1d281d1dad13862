// Checks a command's arguments against its parameters, in the same way for every caller.
import { Paths } from '../base/paths';
import { translatedSuggestion } from '../base/translated-suggestion';
import { forbidsKey, propertiesOf, type FieldShape } from '../forms/field-shape';
import { withDeclaredDefaults } from '../forms/initial-values';
import { copyJson, isJsonObject, pathOf, pointerOf, valueAt } from '../forms/json-values';
import { mapFields } from '../forms/map-fields';
import { ProblemFinder, type FormProblem } from '../forms/problems';
import { SchemaDocument, typesOf } from '../forms/schema-document';
import { t } from '../l10n/translate';
import { BAD_ARGUMENTS, CommandError } from './command-errors';
import { namesPath, namesSecret, parametersOf, type CommandSignature } from './parameters';

export type Arguments = Record<string, unknown>;

const tooLarge = (): string =>
  t('A whole number beyond {limit} cannot be passed exactly.', { limit: Number.MAX_SAFE_INTEGER });

/** The arguments of one command. Make one for each command and keep it: reading a schema takes longer than checking a call. */
export class ArgumentRules {
  private readonly document: SchemaDocument;
  private readonly names: string[];

  constructor(private readonly command: CommandSignature) {
    this.document = new SchemaDocument(command.parameters ?? {});
    this.names = parametersOf(command).map(({ name }) => name);
  }

  /**
   * Returns a copy with the defaults filled in, or undefined for a command without parameters.
   * @throws CommandError with one line for each wrong argument
   */
  check(given: unknown): Arguments | undefined {
    const args = given ?? {};
    if (!isJsonObject(args))
      throw new CommandError(
        BAD_ARGUMENTS,
        t('The arguments of {id} must be an object, such as {example}.', {
          id: this.command.id,
          example: '{ "name": "value" }',
        }),
      );
    const filled = withDeclaredDefaults(this.document, copyJson(args)) as Arguments;
    const faults = this.faultsOf(filled);
    if (faults.length > 0) throw new CommandError(BAD_ARGUMENTS, faults.join('\n'));
    return this.command.parameters ? filled : undefined;
  }

  /** Makes the arguments that name a file or a folder absolute. */
  resolvePaths(args: Arguments, folder: string): Arguments {
    return this.mapPaths(args, (path) =>
      Paths.isAbsolute(path) ? Paths.join(path) : Paths.join(folder, path),
    );
  }

  /** The arguments that name a file or a folder, at any depth. */
  pathsIn(args: Arguments): { name: string; path: string }[] {
    const found: { name: string; path: string }[] = [];
    this.mapPaths(args, (path, name) => {
      found.push({ name, path });
      return path;
    });
    return found;
  }

  /** What may be stored of the arguments: no password, and nothing that the command no longer takes. */
  withoutSecrets(args: Arguments): Arguments {
    const known = Object.entries(args).filter(([name]) => this.takes(name));
    return mapFields(this.document, Object.fromEntries(known), (value, { rules }) =>
      namesSecret(rules) ? undefined : value,
    ) as Arguments;
  }

  private mapPaths(args: Arguments, map: (path: string, name: string) => string): Arguments {
    return mapFields(this.document, args, (value, { rules }, at) =>
      typeof value === 'string' && value !== '' && namesPath(rules)
        ? map(value, at.join('.'))
        : value,
    ) as Arguments;
  }

  /** JSON Schema allows any further property unless it says otherwise. For arguments, that would hide every typing mistake. */
  private takes(name: string): boolean {
    const { additionalProperties, patternProperties } = this.command.parameters ?? {};
    return this.names.includes(name) || Boolean(additionalProperties) || Boolean(patternProperties);
  }

  private faultsOf(args: Arguments): string[] {
    const unknown = Object.keys(args).filter((name) => !this.takes(name));
    if (unknown.length > 0)
      return unknown.map((name) => this.describeUnknown(name, name, this.names));
    const problems = new ProblemFinder(this.document, new Map()).problemsOf(args);
    const shapes = new Map<string, FieldShape>();
    mapFields(this.document, args, (value, shape, path) => {
      shapes.set(pointerOf(path), shape);
      // It has been rounded on its way here, and may now be the key of another row.
      if (
        typesOf(shape.rules)?.includes('integer') &&
        Number.isInteger(value) &&
        !Number.isSafeInteger(value)
      )
        problems.push({ path: pointerOf(path), message: tooLarge() });
      return value;
    });
    return problems.map((problem) => this.describe(problem, args, shapes));
  }

  private describe(
    { path, message }: FormProblem,
    args: Arguments,
    shapes: ReadonlyMap<string, FieldShape>,
  ): string {
    const { id } = this.command;
    const keys = pathOf(path);
    const key = keys.at(-1);
    if (key === undefined) return t('The arguments of {id} are wrong. {message}', { id, message });
    const name = keys.join('.');
    const value = valueAt(args, keys);
    if (value === undefined) return t('{id} needs the argument "{name}".', { id, name });
    const around = shapes.get(pointerOf(keys.slice(0, -1)))?.rules ?? [];
    const declared = [...propertiesOf(around).keys()];
    if (!declared.includes(key) && forbidsKey(around, key))
      return this.describeUnknown(name, key, declared);
    const choices = shapes.get(path)?.choices?.map((choice) => choice.value);
    if (!choices)
      return t('The argument "{name}" of {id} is wrong. {message}', { name, id, message });
    const texts = choices.filter((choice) => typeof choice === 'string');
    const nearest = typeof value === 'string' ? translatedSuggestion(value, texts) : '';
    const listed = choices.map((choice) => JSON.stringify(choice)).join(', ');
    return (
      t('The argument "{name}" of {id} must be one of {listed}.', { name, id, listed }) + nearest
    );
  }

  private describeUnknown(name: string, key: string, known: readonly string[]): string {
    const fault = t('{id} has no argument "{name}".', { id: this.command.id, name });
    const listed = known.map((each) => `"${each}"`).join(', ');
    const all = known.length > 0 ? t('It takes {listed}.', { listed }) : t('It takes none.');
    return fault + (translatedSuggestion(key, known) || ` ${all}`);
  }
}
