import * as z from 'zod/mini';
import { entry, flag, id, list, jsonValue, text, version } from '../manifests/schema-basics';

/** Linux's main categories, each with macOS's nearest. */
export const CATEGORIES = {
  AudioVideo: 'video',
  Development: 'developer-tools',
  Education: 'education',
  Game: 'games',
  Graphics: 'graphics-design',
  Network: 'social-networking',
  Office: 'productivity',
  Science: 'education',
  Utility: 'utilities',
};

/** It goes into desktop entries, control files and installers, where another line would be another key. */
const line = text.check(
  z.regex(/^[^\p{Cc}]{0,200}$/u, 'must be one line of up to 200 characters.'),
);
const matching = (pattern: RegExp, message: string) => z.string().check(z.regex(pattern, message));

export const productSchema = entry({
  $schema: z.optional(z.string()),
  id,
  name: line,
  version,
  description: z.optional(line),
  author: z.optional(line),
  homepage: z.optional(
    matching(/^https?:\/\/\S+$/, 'must be an address such as "https://example.org".'),
  ),
  licence: z.optional(line),
  category: z.optional(z.enum(Object.keys(CATEGORIES) as (keyof typeof CATEGORIES)[])),
  icon: z.optional(matching(/\.(svg|png)$/i, 'must be an .svg or a .png file.')),
  executable: z.optional(
    matching(
      /^[a-z\d][a-z\d.-]{1,63}$/,
      'must be 2 to 64 small letters, digits, "." and "-", such as "acme-studio".',
    ),
  ),
  userDataFolder: z.optional(
    line.check(z.regex(/^[^\\/:*?"<>|.][^\\/:*?"<>|]*$/, 'must be the name of one folder.')),
  ),
  plugins: list(text),
  bundled: list(id),
  perspective: z.optional(id),
  welcome: z.optional(id),
  preferences: z.optional(z.record(z.string(), jsonValue)),
  hiddenCommands: list(id),
  lockLayout: flag,
  userPlugins: flag,
  agents: flag,
  subcommands: z.optional(z.record(z.string(), id)),
  fileTypes: list(
    entry({
      name: line,
      extensions: list(
        matching(/^(\*?\.)?[\w+-]+(\.[\w+-]+)*$/, 'must be an extension such as "deck".'),
      ),
      mimeTypes: list(matching(/^[\w.+-]+\/[\w.+-]+$/, 'must be a media type such as "text/csv".')),
    }).check(
      z.refine(
        ({ extensions = [], mimeTypes = [] }) => extensions.length + mimeTypes.length > 0,
        'must have "extensions" or "mimeTypes".',
      ),
    ),
  ),
});

export type WrittenProduct = z.infer<typeof productSchema>;

export const productJsonSchema = (): object => z.toJSONSchema(productSchema, { target: 'draft-7' });
