import { injectable } from 'mullion';
import { HelpOpener } from './help-opener';
import { Library } from './library';

@injectable()
export class ShowContextHelp {
  constructor(
    private readonly opener: HelpOpener,
    private readonly library: Library,
  ) {}

  async run(): Promise<void> {
    // Opening the help takes the focus from what it is to explain.
    const subjects = this.opener.getSubjects();
    const view = await this.opener.open();
    view?.showTopic(this.library.book.topicFor(subjects));
  }
}

@injectable()
export class ShowContents {
  constructor(private readonly opener: HelpOpener) {}

  async run(): Promise<void> {
    (await this.opener.open())?.showTopic(undefined);
  }
}

@injectable()
export class SearchHelp {
  constructor(private readonly opener: HelpOpener) {}

  async run(): Promise<void> {
    (await this.opener.open())?.startSearch();
  }
}
