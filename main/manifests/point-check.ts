// Checks a value against a point's JSON Schema. A start whose manifests are all in the cache does without it.
import { Validator, type OutputUnit, type Schema } from '@cfworker/json-schema';
import { faultsOf } from './schema-faults';

export function checkerOf(written: Record<string, unknown>) {
  // The validator writes into its schema, and needs objects with a prototype.
  const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;
  const schema = copy(written) as Schema;
  const validator = new Validator(schema, '2020-12', false);
  return (value: unknown) => {
    const errors: OutputUnit[] = validator.validate(copy(value)).errors;
    return faultsOf(errors, schema, value);
  };
}
