/** @jsxImportSource preact */
import { Composite, injectable, ISavedState, type IMemento } from 'mullion';
import { render } from 'preact';
import { TaskList, type Task } from './task-list';
import './tasks.css';

@injectable()
export class TasksView {
  private tasks: readonly Task[] = [];

  constructor(
    private readonly parent: Composite,
    saved: ISavedState,
  ) {
    const stored = saved.getState()?.getChildren('task') ?? [];
    this.show(
      stored.map((each) => ({
        text: each.getString('text') ?? '',
        done: each.getBoolean('done') ?? false,
      })),
    );
  }

  saveState(memento: IMemento) {
    for (const { text, done } of this.tasks) {
      const child = memento.createChild('task');
      child.putString('text', text);
      child.putBoolean('done', done);
    }
  }

  dispose() {
    render(null, this.parent.element);
  }

  private show(tasks: readonly Task[]) {
    this.tasks = tasks;
    render(
      <TaskList tasks={tasks} onChange={(changed) => this.show(changed)} />,
      this.parent.element,
    );
  }
}
