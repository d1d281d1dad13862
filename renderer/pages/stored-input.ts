// Editor inputs on their way to and from the stored state.
import { Memento, type IMemento } from '../../shared/base/memento';
import type { InputState } from '../../shared/stored/stored-state';
import { guarded } from '../../shared/base/unexpected-error';
import {
  FileEditorInput,
  IEditorInput,
  stateOfTextInput,
  textInputOf,
  UntitledEditorInput,
} from '../contracts/editor-input';
import { failure } from '../platform/status';
import type { Catalogue, Contribution } from '../plugins/catalogue';

/** Stands for a plugin's input until its editor is shown, so that restoring a tab loads no code. */
export class StoredInput extends IEditorInput {
  constructor(
    readonly state: InputState & { kind: 'plugin' },
    private readonly catalogue: Catalogue,
  ) {
    super();
  }

  getName = (): string => this.state.name;
  getToolTipText = (): string => '';
  exists = (): Promise<boolean> => Promise.resolve(true);
  equals = (other: IEditorInput): boolean => other === this;

  /** The class counts as well as the name, since that may have been stored in another language. */
  mayEqual(input: IEditorInput): boolean {
    const entry = this.catalogue.find('editorInputs', this.state.id);
    return (
      this.state.name === input.getName() ||
      (entry !== undefined && entry.plugin.exportOf(entry.class) === input.constructor)
    );
  }

  async revive(): Promise<IEditorInput> {
    // Not translated: it is for the plugin's author.
    const { plugin, class: name } = this.catalogue.require(
      'editorInputs',
      this.state.id,
      'editor input',
    );
    const inputClass = (await plugin.loadClass(name)) as {
      restore?(memento: IMemento): IEditorInput | Promise<IEditorInput>;
    };
    // Not translated: it is for the plugin's author.
    if (!inputClass.restore)
      throw failure(`${plugin.id}: ${name} needs a static restore(memento).`, plugin.id);
    return inputClass.restore(Memento.fromJSON(this.state.memento));
  }
}

export class StoredInputs {
  constructor(private readonly catalogue: Catalogue) {}

  fromState(state: InputState): IEditorInput {
    return state.kind === 'plugin' ? new StoredInput(state, this.catalogue) : textInputOf(state);
  }

  /** Undefined for an input that cannot come back. */
  stateOf(input: IEditorInput): InputState | undefined {
    if (input instanceof StoredInput) return input.state;
    const entry = this.entryOf(input);
    if (!entry)
      return input instanceof FileEditorInput || input instanceof UntitledEditorInput
        ? stateOfTextInput(input)
        : undefined;
    return guarded((): InputState => {
      const memento = new Memento();
      (input as IEditorInput & { saveState(memento: IMemento): void }).saveState(memento);
      return {
        kind: 'plugin',
        id: entry.id,
        name: String(input.getName()),
        memento: memento.toJSON(),
      };
    }, entry.plugin.id);
  }

  /** The id of the plugin that declares the input's class. */
  pluginOf(input: IEditorInput | undefined): string | undefined {
    return this.entryOf(input)?.plugin.id;
  }

  private entryOf(input: IEditorInput | undefined): Contribution<'editorInputs'> | undefined {
    return this.catalogue
      .all('editorInputs')
      .find(
        ({ plugin, class: name }) =>
          input !== undefined && plugin.exportOf(name) === input.constructor,
      );
  }
}
