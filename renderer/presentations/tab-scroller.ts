import { sum } from '../../shared/layout/distribute';
import { fitTabs, type TabRun } from '../../shared/layout/fit-tabs';

/** The wheel goes this far for one tab. */
const WHEEL_STEP = 50;

/** Keeps a row of tabs scrolled so that none is cut. One that would be is pushed out of sight. */
export class TabScroller {
  private widths: number[] = [];
  private room = 0;
  private run: TabRun = { first: 0, last: 0, spare: 0 };
  private pushed: HTMLElement | undefined;
  private scrolled = 0;
  private wheeled = 0;

  /** @param counted gets the number of tabs that do not show */
  constructor(
    private readonly strip: HTMLElement,
    private readonly counted: (hidden: number) => void,
  ) {
    strip.addEventListener('wheel', (event) => this.wheel(event), { capture: true, passive: true });
    strip.addEventListener('scroll', () => this.followScroll());
    strip.addEventListener('focusin', ({ target }) =>
      this.show(
        this.run.first,
        this.tabs().findIndex((tab) => tab === target),
      ),
    );
  }

  /** Of all tabs, as they were last measured. */
  get width(): number {
    return sum(this.widths);
  }

  /** It reads the layout. */
  measure(): void {
    this.strip.style.removeProperty('--m-tab-room');
    this.widths = this.tabs().map((tab) => tab.getBoundingClientRect().width);
  }

  /** The selected tab is among those that show. */
  fit(room: number): void {
    this.room = room;
    this.strip.style.setProperty(
      '--m-tab-room',
      this.widths.some((width) => width > room) ? `${room}px` : null,
    );
    this.show(
      this.run.first,
      this.tabs().findIndex((tab) => tab.getAttribute('aria-selected') === 'true'),
    );
  }

  private tabs(): HTMLElement[] {
    return [...this.strip.children] as HTMLElement[];
  }

  private show(first: number, kept = -1): void {
    const { strip, room } = this;
    const widths = this.widths.map((width) => Math.min(width, room));
    const run = fitTabs(widths, room, first, kept < 0 ? undefined : kept);
    this.run = run;
    const hidden = Math.max(0, widths.length - (run.last - run.first + 1));
    this.counted(hidden);
    if (hidden === 0 && !this.pushed) return;
    this.pushed?.style.removeProperty('margin-right');
    this.pushed = hidden > 0 ? this.tabs()[run.last] : undefined;
    this.pushed?.style.setProperty('margin-right', `${Math.ceil(run.spare) + 1}px`);
    strip.scrollLeft = sum(widths.slice(0, run.first));
    this.scrolled = strip.scrollLeft;
  }

  private wheel(event: WheelEvent): void {
    event.stopImmediatePropagation();
    this.wheeled += event.deltaX + event.deltaY;
    const steps = Math.trunc(this.wheeled / WHEEL_STEP);
    this.wheeled -= steps * WHEEL_STEP;
    if (steps !== 0) this.show(this.run.first + steps);
  }

  /** The browser scrolls too, as for a screen reader. */
  private followScroll(): void {
    const { scrollLeft } = this.strip;
    if (Math.abs(scrollLeft - this.scrolled) < 1) return;
    const tabs = this.tabs();
    const first = tabs.findIndex((tab) => tab.offsetLeft >= scrollLeft - 1);
    this.show(first < 0 ? tabs.length - 1 : first);
  }
}
