/** @jsxImportSource preact */
import { useState } from 'preact/hooks';

export interface Task {
  text: string;
  done: boolean;
}

interface Properties {
  tasks: readonly Task[];
  onChange(tasks: readonly Task[]): void;
}

export function TaskList({ tasks, onChange }: Properties) {
  const [draft, setDraft] = useState('');
  const add = (event: Event) => {
    event.preventDefault();
    if (draft.trim() !== '') onChange([...tasks, { text: draft.trim(), done: false }]);
    setDraft('');
  };
  return (
    <form class="tasks" onSubmit={add}>
      <input
        aria-label="New task"
        placeholder="Add a task"
        value={draft}
        onInput={(event) => setDraft(event.currentTarget.value)}
      />
      {tasks.map((task, index) => (
        <label>
          <input
            type="checkbox"
            checked={task.done}
            onChange={() => onChange(tasks.with(index, { ...task, done: !task.done }))}
          />
          {task.text}
        </label>
      ))}
    </form>
  );
}
