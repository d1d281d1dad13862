// What a part or a selected object can offer to the views that describe it.
import type { Disposable } from '../../shared/base/disposable';

export interface OutlineItem {
  readonly label: string;
  /** Chooses the icon. */
  readonly kind:
    'heading' | 'class' | 'function' | 'property' | 'variable' | 'type' | 'rule' | 'other';
  /** Where it begins, for `IRevealable`. Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  /** Its last line. Without it, it reaches up to the next item. */
  readonly endLine?: number;
  readonly detail?: string;
  readonly children?: readonly OutlineItem[];
}

/** An editor offers it by having these methods, or through `getAdapter`. The Outline view shows it. */
export abstract class IOutlineSource {
  static readonly methods: readonly string[] = ['getOutline', 'onDidChangeOutline'];
  abstract getOutline(
    signal: AbortSignal,
  ): readonly OutlineItem[] | Promise<readonly OutlineItem[]>;
  /** It may fire at every keystroke: the view waits for a pause. */
  abstract onDidChangeOutline(listener: () => void): Disposable;
}

export interface Property {
  readonly name: string;
  readonly value: string;
}

/** A selected object offers it by having the method, by `getAdapter`, or through `IAdapterManager`. */
export abstract class IPropertySource {
  static readonly methods: readonly string[] = ['getProperties'];
  abstract getProperties(): readonly Property[] | Promise<readonly Property[]>;
}
