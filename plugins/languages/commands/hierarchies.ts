import { injectable, IWorkbenchPage, t } from 'mullion';
import { Hierarchy, type HierarchyItem, type HierarchyKind } from '../hierarchy/hierarchy';
import { HierarchyView } from '../hierarchy/hierarchy-view';
import { TextCommandRunner, type CommandContext } from './text-command';

const QUESTIONS = {
  call: {
    method: 'prepareCallHierarchy',
    excuse: (name: string) => t('{name} cannot show a call hierarchy.', { name }),
    progress: () => t('Finding the function'),
    miss: () => t('There is no function at the cursor.'),
  },
  type: {
    method: 'prepareTypeHierarchy',
    excuse: (name: string) => t('{name} cannot show a type hierarchy.', { name }),
    progress: () => t('Finding the type'),
    miss: () => t('There is no type at the cursor.'),
  },
};

@injectable()
class HierarchyOpener {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly page: IWorkbenchPage,
  ) {}

  open(kind: HierarchyKind): Promise<void> {
    return this.runner.run([`${kind}HierarchyProvider`, QUESTIONS[kind].excuse], (context) =>
      this.show(kind, context),
    );
  }

  private async show(
    kind: HierarchyKind,
    { view, server, text, showInfo, waitFor }: CommandContext,
  ): Promise<void> {
    const { method, progress, miss } = QUESTIONS[kind];
    const at = text.at(view.state.selection.main.head);
    const items = await waitFor(progress(), (signal) =>
      text.ask<HierarchyItem[]>(method, at, signal),
    );
    if (!items?.length) return showInfo(miss());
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
