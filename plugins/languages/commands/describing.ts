import { injectable, t } from 'mullion';
import { showHover } from '../editor/hover';
import { showSignature } from '../editor/signature-help';
import { TextCommandRunner } from './text-command';

@injectable()
export class ShowHover {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(
      ['hoverProvider', (name) => t('{name} cannot describe names.', { name })],
      ({ view }) => showHover(view),
    );
  }
}

@injectable()
export class ShowSignature {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(
      ['signatureHelpProvider', (name) => t('{name} cannot describe calls.', { name })],
      ({ view }) => showSignature(view),
    );
  }
}
