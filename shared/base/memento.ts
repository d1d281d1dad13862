/** The JSON form of an {@link IMemento}. */
export interface MementoData {
  values?: Record<string, string | number | boolean>;
  children?: { type: string; data: MementoData }[];
}

/**
 * A small tree of named values, in which a part stores its state between starts.
 *
 * A getter returns `undefined` if the key is missing or holds a value of another type. A setter
 * throws a `TypeError` if it is given a value of the wrong type.
 * @example
 * ```ts
 * memento.putString('filter', '*.ts');
 * memento.createChild('column').putNumber('width', 120);
 * const widths = memento.getChildren('column').map((column) => column.getNumber('width'));
 * ```
 */
export interface IMemento {
  getString(key: string): string | undefined;
  putString(key: string, value: string): void;
  getNumber(key: string): number | undefined;
  /** Stores a number, which must be finite. */
  putNumber(key: string, value: number): void;
  getBoolean(key: string): boolean | undefined;
  putBoolean(key: string, value: boolean): void;
  /** Appends an empty child memento and returns it. Several children may have the same type. */
  createChild(type: string): IMemento;
  /** Returns the first child of this type, or `undefined` if there is none. */
  getChild(type: string): IMemento | undefined;
  /** Returns the children of this type, in the order in which they were created. */
  getChildren(type: string): readonly IMemento[];
  /** Returns a copy of the whole tree as plain data, which {@link Memento.fromJSON} reads. */
  toJSON(): MementoData;
}

/** The standard implementation of {@link IMemento}. `new Memento()` creates an empty one. */
export class Memento implements IMemento {
  readonly #values = new Map<string, string | number | boolean>();
  readonly #children: { type: string; memento: Memento }[] = [];

  /** Creates a memento from the data that {@link IMemento.toJSON} returned. */
  static fromJSON(data: MementoData): Memento {
    const memento = new Memento();
    for (const [key, value] of Object.entries(data.values ?? {})) memento.#values.set(key, value);
    for (const child of data.children ?? []) {
      memento.#children.push({ type: child.type, memento: Memento.fromJSON(child.data) });
    }
    return memento;
  }

  getString(key: string): string | undefined {
    const value = this.#values.get(key);
    return typeof value === 'string' ? value : undefined;
  }

  putString(key: string, value: string): void {
    // Not translated: it is for the plugin's author.
    this.#put(key, value, typeof value === 'string', 'a string');
  }

  getNumber(key: string): number | undefined {
    const value = this.#values.get(key);
    return typeof value === 'number' ? value : undefined;
  }

  putNumber(key: string, value: number): void {
    // Not translated: it is for the plugin's author.
    this.#put(key, value, Number.isFinite(value), 'a finite number');
  }

  getBoolean(key: string): boolean | undefined {
    const value = this.#values.get(key);
    return typeof value === 'boolean' ? value : undefined;
  }

  putBoolean(key: string, value: boolean): void {
    // Not translated: it is for the plugin's author.
    this.#put(key, value, typeof value === 'boolean', 'true or false');
  }

  createChild(type: string): IMemento {
    const memento = new Memento();
    this.#children.push({ type: String(type), memento });
    return memento;
  }

  getChild(type: string): IMemento | undefined {
    return this.getChildren(type)[0];
  }

  getChildren(type: string): readonly IMemento[] {
    return this.#children.filter((child) => child.type === type).map((child) => child.memento);
  }

  toJSON(): MementoData {
    const data: MementoData = {};
    if (this.#values.size > 0) data.values = Object.fromEntries(this.#values);
    if (this.#children.length > 0) {
      data.children = this.#children.map(({ type, memento }) => ({ type, data: memento.toJSON() }));
    }
    return data;
  }

  /** Plain JavaScript can pass anything, and one bad value must not spoil the stored state. */
  #put(key: string, value: string | number | boolean, valid: boolean, wanted: string): void {
    if (!valid) throw new TypeError(`Memento key "${key}" needs ${wanted}, not ${String(value)}.`);
    this.#values.set(key, value);
  }
}
