import {
  Composite,
  element,
  Errors,
  IExtensionRegistry,
  injectable,
  ISavedState,
  type IMemento,
} from 'mullion';
import './charts.css';

const KINDS = 'sample.charts.kinds';

interface KindEntry {
  id: string;
  name: string;
}

/** What an entry's class implements. */
interface Chart {
  draw(values: readonly number[]): Element;
}

/** Lists the kinds from the manifests, and loads only the plugin of the one that is chosen. */
@injectable()
export class ChartView {
  private readonly kind = element('select', { 'aria-label': 'Kind' });
  private readonly numbers = element('input', { 'aria-label': 'Numbers' });
  private readonly area = element('div', 'charts-area');
  private wanted: string | undefined;
  private chart: Chart | undefined;
  private controller = new AbortController();

  constructor(
    parent: Composite,
    private readonly registry: IExtensionRegistry,
    saved: ISavedState,
  ) {
    this.wanted = saved.getState()?.getString('kind');
    this.numbers.value = saved.getState()?.getString('numbers') ?? '3 1 4 1 5';
    this.numbers.addEventListener('input', () => this.draw());
    this.kind.addEventListener('change', () => {
      this.wanted = this.kind.value;
      void this.choose();
    });
    parent.element.classList.add('charts-view');
    parent.element.append(this.kind, this.numbers, this.area);
    registry.onDidChange(KINDS, () => void this.choose());
    void this.choose();
  }

  saveState(memento: IMemento) {
    if (this.wanted) memento.putString('kind', this.wanted);
    memento.putString('numbers', this.numbers.value);
  }

  private async choose() {
    const kinds = this.registry.getExtensions<KindEntry>(KINDS);
    const chosen = kinds.find(({ data }) => data.id === this.wanted) ?? kinds[0];
    this.kind.replaceChildren(
      ...kinds.map(({ data }) => element('option', { value: data.id }, data.name)),
    );
    this.kind.value = chosen?.data.id ?? '';
    this.controller.abort();
    this.controller = new AbortController();
    const { signal } = this.controller;
    this.chart = undefined;
    try {
      this.chart = await chosen?.create<Chart>('class', signal);
      this.draw();
    } catch (error) {
      if (!signal.aborted)
        this.area.replaceChildren(element('p', 'm-error-text', Errors.messageOf(error)));
    }
  }

  private draw() {
    const values = this.numbers.value.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];
    if (this.chart) this.area.replaceChildren(this.chart.draw(values));
  }
}

/** The plugin's own kind comes in as any other does. */
export class BarChart implements Chart {
  draw(values: readonly number[]) {
    const most = Math.max(...values);
    const bars = values.map((value) =>
      element('div', { title: value, style: `height: ${(100 * value) / most}%` }),
    );
    return element(
      'div',
      { class: 'charts-bars', role: 'img', 'aria-label': 'Bar chart' },
      ...bars,
    );
  }
}
