/** The JSON form of a memento. */
export interface MementoData {
  values?: Record<string, string | number | boolean>;
  children?: { type: string; data: MementoData }[];
}

/** A small tree of values in which a part keeps its state. A value of another type reads as absent. */
export interface IMemento {
  getString(key: string): string | undefined;
  putString(key: string, value: string): void;
  getNumber(key: string): number | undefined;
  /** The number must be finite. */
  putNumber(key: string, value: number): void;
  getBoolean(key: string): boolean | undefined;
  putBoolean(key: string, value: boolean): void;
  createChild(type: string): IMemento;
  /** The first child of this type. */
  getChild(type: string): IMemento | undefined;
  getChildren(type: string): readonly IMemento[];
  toJSON(): MementoData;
}

export class Memento implements IMemento {
  readonly #values = new Map<string, string | number | boolean>();
  readonly #children: { type: string; memento: Memento }[] = [];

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
    this.#put(key, value, typeof value === 'string', 'a string');
  }

  getNumber(key: string): number | undefined {
    const value = this.#values.get(key);
    return typeof value === 'number' ? value : undefined;
  }

  putNumber(key: string, value: number): void {
    this.#put(key, value, Number.isFinite(value), 'a finite number');
  }

  getBoolean(key: string): boolean | undefined {
    const value = this.#values.get(key);
    return typeof value === 'boolean' ? value : undefined;
  }

  putBoolean(key: string, value: boolean): void {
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
