import {
  Composite,
  element,
  Errors,
  IDirtyHandler,
  IEditorInput,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  TableViewer,
  t,
  type ITextDocument,
} from 'mullion';
import { blankOf, cardsOf, editOf, type Card } from './deck';
import { ISession } from './session';

@injectable()
export class DeckEditor {
  private readonly table: TableViewer<Card>;
  private readonly opening: Promise<ITextDocument>;
  private text: ITextDocument | undefined;

  constructor(
    parent: Composite,
    private readonly input: IEditorInput,
    dirty: IDirtyHandler,
    workspace: IWorkspace,
    lifetime: Lifetime,
    private readonly page: IWorkbenchPage,
    private readonly session: ISession,
  ) {
    const content = () => this.text?.getText() ?? '';
    const column = (label: string, side: 'question' | 'answer') => ({
      label,
      width: 220,
      getText: (card: Card) => card[side],
      setText: (card: Card, value: string) =>
        this.text?.applyEdits([editOf(content(), { ...card, [side]: value })]),
    });
    this.table = new TableViewer<Card>(parent, {
      label: input.getName(),
      selects: 'cells',
      columns: [column(t('Question'), 'question'), column(t('Answer'), 'answer')],
      getItems: () => (this.text ? [...cardsOf(content()), blankOf(content())] : []),
      getKey: ({ from }) => String(from),
    });
    lifetime.add(
      page.addPartListener({
        partActivated: () => this.offer(),
        partBroughtToTop: () => this.offer(),
      }),
    );

    this.opening = workspace.openDocument(input);
    this.opening.then(
      (text) => {
        const show = () => {
          dirty.setDirty(text.isDirty());
          void this.table.refresh();
          this.offer();
        };
        this.text = text;
        text.onDidChangeText(show);
        text.onDidChangeState(show);
        show();
      },
      (error: unknown) => parent.element.prepend(element('p', 'm-empty', Errors.messageOf(error))),
    );
  }

  async doSave() {
    await this.table.commitEdit();
    const text = await this.opening;
    await text.save();
  }

  dispose() {
    this.session.leave(this);
  }

  /** The deck in front is the one that is learnt. */
  private offer() {
    if (this.text && this.page.getActiveEditor()?.getEditorInput().equals(this.input))
      this.session.setDeck(this, cardsOf(this.text.getText()));
  }
}
