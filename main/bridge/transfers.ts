import { PIECE_LENGTH, type TransferredText, type TextPiece } from '../../shared/ipc/texts';
import { piecesOfText } from '../../shared/ipc/text-pieces';

function* measured(text: string): Generator<TextPiece> {
  let done = 0;
  for (const piece of piecesOfText(text)) {
    done += piece.length;
    yield { text: piece, fraction: done / text.length };
  }
}

/** The long texts that are on their way to the renderer, or from it. In one message, each would stop both processes. */
export class Transfers {
  private readonly outgoing = new Map<string, Iterator<TextPiece>>();
  private readonly incoming = new Map<string, string[]>();
  private offers = 0;

  offer(pieces: Iterator<TextPiece>): TransferredText {
    const transfer = `out-${++this.offers}`;
    this.outgoing.set(transfer, pieces);
    return { transfer };
  }

  carry(text: string): TransferredText {
    return text.length <= PIECE_LENGTH ? text : this.offer(measured(text));
  }

  next(transfer: string): TextPiece | undefined {
    const next = this.outgoing.get(transfer)?.next();
    // Not translated: only a fault in the calling code can cause it.
    if (!next) throw new Error(`There is no transfer ${transfer}.`);
    if (!next.done) return next.value;
    this.drop(transfer);
    return undefined;
  }

  add(transfer: string, piece: string): void {
    if (!this.incoming.get(transfer)?.push(piece)) this.incoming.set(transfer, [piece]);
  }

  /** The pieces of a text that has come. It can be taken once. */
  take(text: TransferredText): readonly string[] {
    if (typeof text === 'string') return [text];
    const pieces = this.incoming.get(text.transfer);
    // Not translated: only a fault in the calling code can cause it.
    if (!pieces) throw new Error(`There is no transfer ${text.transfer}.`);
    this.drop(text.transfer);
    return pieces;
  }

  drop(transfer: string): void {
    this.outgoing.delete(transfer);
    this.incoming.delete(transfer);
  }

  clear(): void {
    this.outgoing.clear();
    this.incoming.clear();
  }
}
