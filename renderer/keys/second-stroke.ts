import { Debouncer } from '../../shared/base/debouncer';
import { keyOfPress, keysOfPress } from '../../shared/commands/keys';
import { translateKey } from '../../shared/commands/key-names';
import { t } from '../../shared/l10n/translate';
import type { Command } from '../commands/command';
import type { HostWindow } from '../native-windows/host-window';
import { element, listen, topLayerOf } from '../platform/dom';
import { isMac } from '../platform/system';
import { forMac, type KeyBindings } from './key-bindings';
import { MODIFIER_KEYS } from './type-ahead';

const MISS_SHOWN_MS = 2000;

const labelOf = (key = ''): string => translateKey(isMac ? forMac(key) : key);

/** Waits for the second stroke of a key in one window, and says so on screen. */
export class SecondStroke {
  private awaited: { first: string; commands: readonly Command[] } | undefined;
  private readonly hint = element('div', { class: 'm-key-hint', role: 'status' });
  private readonly hiding = new Debouncer(() => this.end(), MISS_SHOWN_MS);

  constructor(
    private readonly host: HostWindow,
    private readonly keys: KeyBindings,
  ) {
    const giveUp = (): void => {
      if (this.awaited) this.end();
    };
    host.owned.add(listen(host.view, 'pointerdown', giveUp, { capture: true }));
    host.owned.add(listen(host.view, 'blur', giveUp));
  }

  get isAwaited(): boolean {
    return this.awaited !== undefined;
  }

  /** @param commands those that can run, and whose key begins with this press */
  await(press: KeyboardEvent, commands: readonly Command[]): void {
    const first = labelOf(keyOfPress(press, isMac));
    this.awaited = { first, commands };
    this.show(t('{key} was pressed. Waiting for the second key…', { key: first }));
  }

  /** Gives the command that the press completes. A modifier alone, or the first key held down, changes nothing. */
  take(press: KeyboardEvent): Command | undefined {
    if (!this.awaited || press.repeat || MODIFIER_KEYS.test(press.key)) return undefined;
    const { first, commands } = this.awaited;
    this.end();
    const [command] = keysOfPress(press, isMac).flatMap((key) =>
      commands.filter((each) => this.keys.secondStrokeOf(each) === key),
    );
    if (command || press.key === 'Escape') return command;
    const second = labelOf(keyOfPress(press, isMac) ?? press.key);
    this.show(t("{first} {second} is not a command's key.", { first, second }));
    this.hiding.debounce();
    return undefined;
  }

  private show(text: string): void {
    this.hiding.cancel();
    this.hint.textContent = text;
    topLayerOf(this.host.view.document).append(this.hint);
  }

  private end(): void {
    this.awaited = undefined;
    this.hint.remove();
  }
}
