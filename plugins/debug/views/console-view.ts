import eraser from 'lucide-static/icons/eraser.svg';
import { Composite, element, Errors, IActionBars, injectable, Lifetime, t } from 'mullion';
import type { Block } from '../model/console-log';
import type { Debugger } from '../model/debugger';
import { PageDebugger } from '../page-debugger';
import { actionOf } from './actions';
import { valueElement } from './value-element';

/** What programs and debuggers say, and a line that evaluates. */
@injectable()
export class ConsoleView {
  private readonly model: Debugger;
  private readonly list = element('div', {
    'data-empty': t('A program’s output shows here. While it is paused, type an expression below.'),
  });
  private readonly input = element('input', {
    'aria-label': t('Evaluate'),
    placeholder: t('Evaluate an expression'),
    spellcheck: 'false',
  });
  private readonly drawn = new Map<Block, { element: HTMLElement; length: number }>();
  private readonly history: string[] = [];
  private historyIndex = 0;
  private isWaiting = false;

  constructor(
    private readonly parent: Composite,
    { model }: PageDebugger,
    bars: IActionBars,
    lifetime: Lifetime,
  ) {
    this.model = model;
    const { log } = model;
    parent.element.classList.add('debug-view');
    // Reading out a program's whole output would leave no room for anything else.
    parent.element.append(
      element(
        'div',
        {
          class: 'debug-log',
          role: 'log',
          'aria-live': 'off',
          'aria-label': t('Output'),
          tabindex: 0,
        },
        this.list,
      ),
      this.input,
    );
    this.input.addEventListener('keydown', (event) => this.press(event));
    bars.getToolBarManager().add(actionOf('clearConsole', t('Clear'), () => log.clear(), eraser));
    lifetime.add(log.changed.add(() => this.drawSoon()));
    // A window that closes never gives the frame that was asked of it.
    parent.onWindowChange(() => this.draw());
    this.draw();
  }

  setFocus(): void {
    this.input.focus();
  }

  private drawSoon(): void {
    if (this.isWaiting) return;
    this.isWaiting = true;
    this.parent.element.ownerDocument.defaultView?.requestAnimationFrame(() => this.draw());
  }

  /** The browser lays out only the blocks that are in sight. */
  private draw(): void {
    this.isWaiting = false;
    const blocks = new Set(this.model.log.blocks);
    for (const [block, drawn] of this.drawn) {
      if (blocks.has(block)) continue;
      this.drawn.delete(block);
      drawn.element.remove();
    }
    for (const block of blocks) {
      const drawn = this.drawn.get(block) ?? {
        length: 0,
        element: this.list.appendChild(
          element(
            'div',
            { 'data-kind': block.kind },
            block.value && valueElement(block.value, false),
          ),
        ),
      };
      this.drawn.set(block, drawn);
      if (drawn.length === block.text.length) continue;
      drawn.element.append(block.text.slice(drawn.length));
      // Not translated: it is CSS.
      drawn.element.style.containIntrinsicHeight = `auto ${Math.max(1, block.lines) * 18}px`;
      drawn.length = block.text.length;
    }
  }

  private press(event: KeyboardEvent): void {
    const { input, history } = this;
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.isComposing) return;
    if (step) {
      event.preventDefault();
      this.historyIndex = Math.max(0, Math.min(history.length, this.historyIndex + step));
      input.value = history[this.historyIndex] ?? '';
    } else if (event.key === 'Enter' && input.value.trim() !== '') {
      history.push(input.value);
      this.historyIndex = history.length;
      void this.evaluate(input.value);
      input.value = '';
    }
  }

  private async evaluate(expression: string): Promise<void> {
    const { log, current, paused } = this.model;
    log.addLine('input', `> ${expression}`);
    this.list.parentElement?.scrollTo(0, 0);
    if (!current) return log.addLine('note', t('Nothing is running.'));
    try {
      const value = await current.evaluate(expression, paused?.frame, 'repl');
      if (value.variable.value !== '' || value.hasChildren) log.addValue(value);
    } catch (error) {
      log.addLine('error', Errors.messageOf(error).trimEnd());
    }
  }
}
