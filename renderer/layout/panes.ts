import { Emitter } from '../../shared/base/listeners';
import type { Composite } from '../components/composite';
import type { Title } from '../parts/title-state';
import { PartPane, type PaneOwner } from './part-pane';

/** A page's panes, by their parts' keys. */
export class Panes {
  /** A pane's name, or another of its properties, has changed. */
  readonly retitled = new Emitter();
  private readonly byKey = new Map<string, PartPane>();

  constructor(
    private readonly layer: Composite,
    private readonly owner: PaneOwner,
  ) {}

  get(key: string): PartPane | undefined {
    return this.byKey.get(key);
  }

  all(): PartPane[] {
    return [...this.byKey.values()];
  }

  /** The pane stays until its holder is disposed. */
  create(key: string, title: Title): PartPane {
    const pane = new PartPane(key, title, this.layer, this.owner);
    this.byKey.set(key, pane);
    pane.addPropertyListener(() => this.retitled.fire());
    pane.holder.onDispose(() => {
      if (this.get(key) === pane) this.byKey.delete(key);
    });
    return pane;
  }

  /** Takes back the panes of a layer that is about to go. */
  recall(from: Composite): void {
    for (const pane of this.all())
      if (from.element.contains(pane.getElement())) pane.moveTo(this.layer);
  }
}
