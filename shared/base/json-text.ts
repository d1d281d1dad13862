import { messageOf } from './unexpected-error';

/**
 * Like `JSON.stringify`, but it refuses what would not come back as it was.
 * @param refusal makes the error from the cause, which is the end of a sentence
 */
export function toJsonText(value: unknown, refusal: (cause: string) => Error): string {
  let json: string | undefined;
  // Not translated: it is for the plugin's author.
  try {
    json = JSON.stringify(value, (_name, each: unknown) => {
      // They would come back as empty objects, without a word.
      if (each instanceof Map || each instanceof Set)
        throw new Error(`it holds a ${each.constructor.name}`);
      return each;
    });
  } catch (error) {
    throw refusal(`it is not JSON (${messageOf(error).split('\n')[0]}).`);
  }
  // Not translated: it is for the plugin's author.
  if (json === undefined) throw refusal(`a ${typeof value} is not JSON.`);
  return json;
}
