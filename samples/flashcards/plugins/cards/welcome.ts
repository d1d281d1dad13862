import {
  Composite,
  element,
  ICommandService,
  IFileDialogs,
  injectable,
  IProduct,
  IWorkbenchPage,
  IWorkspace,
  t,
} from 'mullion';
import { button } from './button';

@injectable()
export class Welcome {
  constructor(parent: Composite, product: IProduct, commands: ICommandService) {
    parent.element.append(
      element(
        'div',
        'cards-centre',
        element('img', { src: product.iconUrl, alt: '', width: '96' }),
        element('h1', {}, t('Welcome to {name}', { name: product.name })),
        element(
          'div',
          'cards-buttons',
          button(t('New Deck'), () => commands.execute('sample.cards.new')),
          button(t('Open a Deck'), () => commands.execute('mullion.openFile')),
        ),
      ),
    );
  }
}

@injectable()
export class NewDeck {
  constructor(
    private readonly pickers: IFileDialogs,
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
  ) {}

  async run() {
    const chosen = await this.pickers.saveFile(t('New Deck'));
    if (chosen === undefined) return;
    const file = /\.deck$/i.test(chosen) ? chosen : `${chosen}.deck`;
    if (!(await this.workspace.stat(file))) await this.workspace.createFile(file);
    await this.page.openEditor(file);
  }
}
