import * as z from 'zod/mini';
import { isFileSystemScheme } from '../../shared/base/paths';
import {
  entry,
  flag,
  id,
  list,
  localeTag,
  jsonValue,
  text,
  version,
} from '../manifests/schema-basics';
import { PUBLIC_KEY } from '../updates/keys';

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

/** Other programs have these. */
const WELL_KNOWN_SCHEMES = /^(ftp|sftp|ssh|smb|mailto|tel|data|blob|about|javascript|wss?)$/;

/** Without encryption, anyone on the way could keep users on an old version. */
function isUpdateFolder(text: string): boolean {
  try {
    const { protocol, hostname, username, search, hash } = new URL(text);
    const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
    return (
      (protocol === 'https:' || (protocol === 'http:' && isLoopback)) &&
      !(username || search || hash)
    );
  } catch {
    return false;
  }
}

const publicKey = z
  .string()
  .check(
    z.refine(
      (key) => PUBLIC_KEY.test(key.trim()),
      'must be the public key that --new-update-key has printed.',
    ),
  );

const updates = entry({
  url: z
    .string()
    .check(
      z.refine(
        isUpdateFolder,
        'must be a folder’s https address without a query or a login, such as "https://example.org/updates". Only a loopback address may use http.',
      ),
    ),
  publicKey,
  earlierKeys: list(publicKey),
  notes: z.optional(text),
});

const file = z.optional(text);

/** These are electron-builder's own options, by its names. Passwords come from the environment. */
const signing = entry({
  mac: z.optional(
    entry({
      identity: z.optional(text),
      notarize: flag,
      hardenedRuntime: flag,
      entitlements: file,
      entitlementsInherit: file,
      provisioningProfile: file,
      timestamp: z.optional(text),
    }),
  ),
  win: z.optional(
    entry({
      signExts: list(text),
      signtoolOptions: z.optional(
        entry({
          certificateFile: file,
          certificateSubjectName: z.optional(text),
          certificateSha1: z.optional(text),
          additionalCertificateFile: file,
          publisherName: z.optional(text),
          rfc3161TimeStampServer: z.optional(text),
          sign: file,
        }),
      ),
      azureSignOptions: z.optional(
        entry({
          publisherName: text,
          endpoint: text,
          certificateProfileName: text,
          codeSigningAccountName: text,
        }),
      ),
    }),
  ),
  required: flag,
});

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
  stayReady: flag,
  userPlugins: flag,
  agents: flag,
  subcommands: z.optional(z.record(z.string(), id)),
  urlScheme: z.optional(
    z
      .string()
      .check(
        z.refine(
          (scheme) => isFileSystemScheme(scheme) && !WELL_KNOWN_SCHEMES.test(scheme),
          'must be a name of your own such as "acme", in lower case and without "://".',
        ),
      ),
  ),
  locales: z.optional(
    z.array(localeTag).check(z.minLength(1, 'must not be empty. Write ["en"] for English alone.')),
  ),
  updates: z.optional(updates),
  signing: z.optional(signing),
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
