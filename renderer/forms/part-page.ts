import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import type { Emitter } from '../../shared/base/listeners';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import type { Component } from '../components/container';
import type { IWizardPageSite } from '../contracts/form-dialogs';
import { element } from '../platform/dom';

/** Constructs a part in the parent, and returns the way to give it the focus. */
export type PartOpener = (
  parent: Composite,
  partClass: Component,
  site: IWizardPageSite,
) => () => void;

export interface WizardValue {
  get(): unknown;
  set(value: unknown): void;
  changed: Emitter;
  onProblemChanged(): void;
}

/** A wizard's page that is a plugin's part. A part that cannot be made keeps the wizard from going on. */
export class PartPage {
  readonly composite: Composite;
  problem: string | undefined;
  private readonly focusPart: (() => void) | undefined;

  constructor(parent: Composite, partClass: Component, open: PartOpener, value: WizardValue) {
    this.composite = new Composite(parent);
    const listeners = new DisposableStore();
    this.composite.onDispose(() => listeners.dispose());
    const site: IWizardPageSite = {
      getValue: <T>() => value.get() as T,
      setValue: (next) => value.set(next),
      setProblem: (message) => {
        this.problem = message === undefined ? undefined : String(message);
        value.onProblemChanged();
      },
      onDidChangeValue: (listener): Disposable => listeners.track(value.changed.add(listener)),
    };
    try {
      this.focusPart = open(this.composite, partClass, site);
    } catch (error) {
      this.problem = t('This page could not be opened.');
      this.composite.element.append(element('p', 'm-error-text', messageOf(error)));
    }
  }

  focus(): void {
    this.focusPart?.();
  }
}
