/** Writes so many plugins, each with a view, an editor, a command, a point and entries that nobody uses, into a user data folder. */
export function installUnusedPlugins(scratch, userData, count) {
  for (let number = 0; number < count; number++) {
    const id = `unused.p${number}`;
    const manifest = {
      id,
      name: `Plugin ${number}`,
      version: '1.0.0',
      main: 'index.ts',
      views: [{ id, name: `View ${number}`, class: 'Part', category: `Category ${number % 20}` }],
      editors: [{ id, name: `Editor ${number}`, class: 'Part', extensions: [`x${number}`] }],
      extensionPoints: [{ id, name: `Point ${number}`, schema: { required: ['id', 'class'] } }],
      extensions: {
        [`unused.p${number % 20}`]: [{ id, class: 'Part' }],
        'mullion.text.languages': [{ id, name: id, extensions: [`y${number}`], class: 'Part' }],
        'mullion.text.extensions': [{ id, class: 'Part', languages: [id] }],
      },
      commands: [
        { id, label: `Command ${number}`, class: 'Part', menu: `Tools/Group ${number % 20}` },
      ],
    };
    scratch.folder(`${userData}/plugins/p${number}`, {
      'plugin.json': manifest,
      'index.ts': 'export class Part { run() {} }',
    });
  }
}

/** Gives a stored state that has one editor open so many tabs, of which that one stays in front. */
export function withManyTabs(stored, folder, count) {
  const state = JSON.parse(stored);
  const [page] = state.windows[0].pages;
  const first = page.parts.find((part) => part.input);
  const more = Array.from({ length: count - 1 }, (_, index) => {
    const path = `${folder}/more/file-${index}.txt`;
    return {
      ...first,
      key: `:${index + 100}`,
      title: `file-${index}.txt`,
      tooltip: path,
      input: { kind: 'file', path },
    };
  });
  page.parts.push(...more);
  return JSON.stringify(state, (_key, value) =>
    value?.editors ? { ...value, parts: [...value.parts, ...more.map(({ key }) => key)] } : value,
  );
}
