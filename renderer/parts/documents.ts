import type { Emitter } from '../../shared/base/listeners';
import { guarded } from '../../shared/base/unexpected-error';
import type { Consumer } from '../components/type-registry';
import type { IDocuments, IOpenDocument } from '../contracts/documents';
import type { FileEdits } from '../workspace/file-edits';
import type { MoveParticipants } from '../workspace/move-participants';
import { openDocumentOf } from '../workspace/open-document';
import type { OpenTexts } from '../workspace/open-texts';
import type { SaveParticipants } from '../workspace/save-participants';
import type { TextModel } from '../workspace/text-model';
import type { OperationHistories } from './operation-histories';

export interface DocumentsServices {
  texts: OpenTexts;
  participants: SaveParticipants;
  moveParticipants: MoveParticipants;
  fileEdits: FileEdits;
  histories: OperationHistories;
}

export function documentsFor(
  consumer: Consumer,
  { texts, participants, moveParticipants, fileEdits, histories }: DocumentsServices,
): IDocuments {
  const { owned, pluginId } = consumer;
  const event =
    <More extends unknown[]>(emitter: Emitter<[TextModel, ...More]>) =>
    (listener: (document: IOpenDocument, ...more: More) => void) =>
      owned.track(
        emitter.add(
          (model, ...more) =>
            void guarded(() => listener(openDocumentOf(model), ...more), pluginId),
        ),
      );
  return {
    getDocuments: () => texts.all().map(openDocumentOf),
    async findDocument(path) {
      const model = await texts.find(path);
      return model && openDocumentOf(model);
    },
    onDidOpen: event<[]>(texts.opened),
    onDidChange: event(texts.changed),
    onDidChangeState: event<[]>(texts.stateChanged),
    onDidSave: event<[]>(texts.saved),
    onDidWriteFiles: (listener) =>
      owned.track(texts.written.add((changes) => void guarded(() => listener(changes), pluginId))),
    onDidClose: event<[]>(texts.closed),
    addSaveParticipant: (participant) => owned.track(participants.add(pluginId, participant)),
    addMoveParticipant: (participant) => owned.track(moveParticipants.add(pluginId, participant)),
    async applyEdits(label, files) {
      const history = histories.of(consumer);
      const edit = await fileEdits.apply(String(label), files);
      if (!edit) return;
      history.add({
        label: edit.label,
        undo: () => edit.move('undo'),
        redo: () => edit.move('redo'),
        holds: (direction) => edit.holds(direction),
      });
    },
  };
}
