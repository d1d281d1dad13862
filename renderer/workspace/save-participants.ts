import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { reportUnexpectedError } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { SaveParticipant } from '../contracts/documents';
import { openDocumentOf } from './open-document';
import type { TextModel } from './text-model';

const LIMIT_MS = 1500;
const LATE = Symbol('late');

interface RegisteredParticipant {
  pluginId: string;
  participant: SaveParticipant;
}

/** Those who edit a text before it is saved. None of them can stop the save. */
export class SaveParticipants {
  private readonly all = new Set<RegisteredParticipant>();

  constructor(private readonly warn: (pluginId: string, message: string) => void) {}

  add(pluginId: string, participant: SaveParticipant): Disposable {
    const participation = { pluginId, participant };
    this.all.add(participation);
    return toDisposable(() => this.all.delete(participation));
  }

  /** Gives each its turn, in the order of adding. Never rejects. */
  async prepare(model: TextModel): Promise<void> {
    for (const each of [...this.all]) {
      if (!this.all.has(each)) continue;
      await this.ask(each, model).catch((error: unknown) =>
        reportUnexpectedError(error, each.pluginId),
      );
    }
  }

  private async ask(
    { pluginId, participant }: RegisteredParticipant,
    model: TextModel,
  ): Promise<void> {
    const controller = new AbortController();
    const { version } = model;
    let timer: number | undefined;
    const late = new Promise<typeof LATE>(
      (resolve) => (timer = window.setTimeout(resolve, LIMIT_MS, LATE)),
    );
    try {
      const edits = await Promise.race([
        participant(openDocumentOf(model), controller.signal),
        late,
      ]);
      if (edits === LATE) {
        controller.abort();
        const name = model.input.getName();
        this.warn(
          pluginId,
          t(
            '{name} is saved without {pluginId}, which took over {seconds, number} seconds to prepare it.',
            { name, pluginId, seconds: LIMIT_MS / 1000 },
          ),
        );
      } else if (Array.isArray(edits) && model.version === version) {
        model.applyEdits(edits, undefined, { join: false });
      }
    } finally {
      clearTimeout(timer);
    }
  }
}
