import type { SafeStorage } from 'electron';
import { TaskQueue } from '../../shared/base/task-queue';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { PluginValues } from './plugin-values';

/** Older Electrons have only the methods that wait, and newer ones only the others. */
type Cipher = Partial<SafeStorage>;

/** On Linux, what begins with this was encrypted with a password that stands in Chromium's source. */
const WITHOUT_KEYRING = 'v10';

const REMEDIES: Partial<Record<NodeJS.Platform, () => string>> = {
  linux: () =>
    t(
      'Start and unlock one, such as GNOME Keyring or KWallet. On a desktop that is neither GNOME nor KDE, also pass --password-store=gnome-libsecret.',
    ),
  darwin: () => t('Allow this app to use the Keychain.'),
};

/** Plugins' secrets, encrypted with a key that the system's keyring holds. */
export class Secrets {
  /** Encrypting takes its time, and a later call must not overtake an earlier one. */
  private readonly queue = new TaskQueue();
  private readonly seen = new Set<string>();

  /** @param cipherOf is called only when a secret is needed, since it may wake the keyring */
  constructor(
    private readonly values: Pick<PluginValues, 'of'>,
    private readonly cipherOf: () => Cipher,
    private readonly platform = process.platform,
  ) {}

  get(plugin: string, key: string): Promise<string | undefined> {
    return this.queue.enqueue(async () => {
      const json = await this.values.of(plugin).get(key);
      if (json === undefined) return undefined;
      // Says why, if it is the keyring that is missing.
      await this.encrypt('?');
      try {
        const bytes = Buffer.from(JSON.parse(json) as string, 'base64');
        const secret = JSON.parse(await this.decrypt(bytes)) as string;
        this.seen.add(secret);
        return secret;
      } catch (error) {
        throw new Error(
          t(
            'The secret "{key}" cannot be read with this system\'s keyring, and must be set again: {cause}',
            { key, cause: messageOf(error) },
          ),
          { cause: error },
        );
      }
    });
  }

  has(plugin: string, key: string): Promise<boolean> {
    return this.queue.enqueue(async () => (await this.values.of(plugin).get(key)) !== undefined);
  }

  /** As JSON, since empty text would come out of the cipher as nothing. */
  set(plugin: string, key: string, secret: string | undefined): Promise<void> {
    if (secret !== undefined) this.seen.add(secret);
    return this.queue.enqueue(async () => {
      const bytes = secret === undefined ? undefined : await this.encrypt(JSON.stringify(secret));
      await this.values.of(plugin).set(key, bytes && JSON.stringify(bytes.toString('base64')));
    });
  }

  /** Those that plugins have read or stored in this run, and so could pass on by mistake. */
  known(): string[] {
    return [...this.seen];
  }

  /** Settles when every call so far is over. */
  idle(): Promise<void> {
    return this.queue.idle();
  }

  private async encrypt(text: string): Promise<Buffer> {
    const cipher = this.cipherOf();
    const { platform } = this;
    const isAvailable = await (cipher.isAsyncEncryptionAvailable?.() ??
      cipher.isEncryptionAvailable?.());
    const bytes = isAvailable
      ? await (cipher.encryptStringAsync?.(text) ?? cipher.encryptString?.(text))
      : undefined;
    if (bytes && !(platform === 'linux' && bytes.toString('latin1').startsWith(WITHOUT_KEYRING)))
      return bytes;
    const refusal = t('Secrets cannot be kept safe here, since the system offers no keyring.');
    const message = `${refusal} ${REMEDIES[platform]?.() ?? ''}`;
    throw Object.assign(new Error(message.trim()), { code: 'NO_KEYRING' });
  }

  private async decrypt(bytes: Buffer): Promise<string> {
    const cipher = this.cipherOf();
    return (
      (await cipher.decryptStringAsync?.(bytes))?.result ?? cipher.decryptString?.(bytes) ?? ''
    );
  }
}
