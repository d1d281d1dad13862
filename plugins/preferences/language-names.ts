import { Emitter, Errors, IErrorContext, IExtensionRegistry, injectable, IStatus } from 'mullion';

const LANGUAGES = 'mullion.preferences.languages';

interface LanguageList {
  getLanguages(): readonly Language[] | Promise<readonly Language[]>;
}

interface Language {
  id: string;
  name: string;
}

/** The languages that plugins offer. They are asked for only when their names are needed. */
@injectable()
export class LanguageNames {
  readonly changed = new Emitter();
  private names = new Map<string, string>();

  constructor(
    private readonly registry: IExtensionRegistry,
    private readonly errors: IErrorContext,
  ) {}

  /** Whether any plugin offers languages. */
  get isOffered(): boolean {
    return this.registry.getExtensions(LANGUAGES).length > 0;
  }

  ids(): string[] {
    return [...this.names.keys()];
  }

  /** A language that no plugin offers goes by its id. */
  nameOf(id: string): string {
    return this.names.get(id) ?? id;
  }

  async load(): Promise<void> {
    const names = new Map<string, string>();
    for (const extension of this.registry.getExtensions(LANGUAGES)) {
      const finished = new AbortController();
      try {
        const list = await extension.create<LanguageList>('class', finished.signal);
        for (const { id, name } of await list.getLanguages()) names.set(id, name);
      } catch (error) {
        // Not translated: it is only logged.
        const message = `The languages of ${extension.pluginId} cannot be listed.`;
        if (!Errors.isCancellation(error))
          this.errors.log(this.errors.createStatus(IStatus.ERROR, message, error));
      } finally {
        finished.abort();
      }
    }
    this.names = names;
    this.changed.fire();
  }
}
