import { injectable, IWorkbenchPage } from 'mullion';
import { Hierarchy, type HierarchyItem, type HierarchyKind } from '../hierarchy/hierarchy';
import { HierarchyView } from '../hierarchy/hierarchy-view';
import { TextCommandRunner, type CommandContext } from './text-command';

const QUESTIONS = {
  call: { method: 'prepareCallHierarchy', subject: 'function' },
  type: { method: 'prepareTypeHierarchy', subject: 'type' },
};

@injectable()
class HierarchyOpener {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly page: IWorkbenchPage,
  ) {}

  open(kind: HierarchyKind): Promise<void> {
    return this.runner.run([`${kind}HierarchyProvider`, `show a ${kind} hierarchy`], (context) =>
      this.show(kind, context),
    );
  }

  private async show(
    kind: HierarchyKind,
    { view, server, text, showInfo, waitFor }: CommandContext,
  ): Promise<void> {
    const { method, subject } = QUESTIONS[kind];
    const at = text.at(view.state.selection.main.head);
    const items = await waitFor(`Finding the ${subject}`, (signal) =>
      text.ask<HierarchyItem[]>(method, at, signal),
    );
    if (!items?.length) return showInfo(`There is no ${subject} at the cursor.`);
    const shown = await this.page.showView('mullion.languages.hierarchy');
    await shown.getAdapter(HierarchyView)?.show(new Hierarchy(server, kind, items));
  }
}

@injectable()
export class ShowCallHierarchy {
  constructor(private readonly opener: HierarchyOpener) {}

  run(): Promise<void> {
    return this.opener.open('call');
  }
}

@injectable()
export class ShowTypeHierarchy {
  constructor(private readonly opener: HierarchyOpener) {}

  run(): Promise<void> {
    return this.opener.open('type');
  }
}
