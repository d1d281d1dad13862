import { UntitledEditorInput } from 'mullion';
import {
  recoveredName,
  shownNameOf,
  storedNameOf,
  untitledName,
} from '../../../renderer/contracts/untitled-names';
import { requireExposed } from '../../../shared/commands/exposed-commands';
import { useLanguage, WORKBENCH } from '../../../shared/l10n/language';
import { faultOfProductValue, faultOfValue } from '../../../shared/preferences/preference-faults';
import { prepend, startWithNotes } from './support/note-editor';
import { entries, pluginOf, startWorkbench, until } from './support/workbench';

const CATALOGUES = {
  de: {
    'Untitled-{number}': 'Unbenannt-{number}',
    '{name} (recovered)': '{name} (wiederhergestellt)',
    'There is no command "{id}".': 'Es gibt keinen Befehl „{id}“.',
    'The preference {id} must be a number.': 'Die Einstellung {id} muss eine Zahl sein.',
  },
  'zh-CN': { 'Untitled-{number}': '未命名-{number}', '{name} (recovered)': '{name}（已恢复）' },
};

const speak = (locale) =>
  useLanguage(locale).wordings.set(WORKBENCH, {
    translated: CATALOGUES[locale] ?? {},
    reworded: {},
  });

afterEach(() => void useLanguage('en'));

test.each(['en', 'de', 'zh-CN', 'en-XA'])(
  'the names of texts are stored in English from %s',
  (locale) => {
    speak(locale);
    const shown = [
      untitledName(1234),
      recoveredName('a.txt'),
      recoveredName(untitledName(2)),
      'Untitled-x',
      '',
    ];
    const stored = [
      'Untitled-1234',
      'a.txt (recovered)',
      'Untitled-2 (recovered)',
      'Untitled-x',
      '',
    ];
    expect(shown.map(storedNameOf)).toEqual(stored);
    expect(stored.map(shownNameOf)).toEqual(shown);
  },
);

test('an untitled text that was left in German comes back in Chinese', async () => {
  speak('de');
  const first = await startWithNotes({});
  await first.page.openEditor(new UntitledEditorInput(untitledName(1)), 'Notes');
  await until(() => expect(first.documents).toHaveLength(1));
  prepend(first.documents[0], 'draft');
  const { stored, recovery } = first.standIn;
  await until(() => expect(recovery.size).toBe(1));
  await first.stateSaver.saveNow();
  expect(JSON.stringify(stored.workbench)).toContain('Untitled-1');
  const recovered = [...recovery.values()];
  expect(JSON.stringify([stored, recovered])).not.toContain('Unbenannt');

  speak('zh-CN');
  const second = await startWithNotes({ stored, recovered });
  expect(second.page.getEditorReferences().map((each) => each.getTitle())).toEqual(['未命名-1']);
  await until(() => expect(second.documents[0]?.getText()).toBe('draft'));
});

test('a perspective that was saved over keeps its English name, and shows that of each run', async () => {
  const start = (name, stored = {}) => {
    const plugin = pluginOf('other', {
      perspectives: [{ id: 'review', name, layout: { editorArea: true } }],
    });
    for (const entry of Object.values(plugin.manifest.entries).flat()) entry.english = 'Review';
    return startWorkbench({}, {}, { others: [plugin], stored });
  };
  const first = await start('Prüfung');
  await first.page.setPerspective(
    first.facade.getPerspectiveRegistry().findPerspectiveWithId('review'),
  );
  await first.page.savePerspective();
  const { stored } = first.standIn;
  await first.stateSaver.saveNow();
  expect(JSON.stringify(stored.workbench)).toContain('"Review"');
  expect(first.page.getPerspective().getLabel()).toBe('Prüfung');
  expect(stored.perspectives.perspectives).toMatchObject([{ id: 'review', label: 'Review' }]);
  expect(JSON.stringify(stored)).not.toContain('Prüfung');

  expect((await start('审阅', stored)).page.getPerspective().getLabel()).toBe('审阅');
});

test('a restored tab is found for its input, though the input has another name now', async () => {
  let name = 'Bericht';
  class Report {
    static restore = () => new Report();
    getName = () => name;
    getToolTipText = () => '';
    equals = (other) => other instanceof Report;
    saveState() {}
  }
  class Editor {}
  const start = (stored = {}) =>
    startWorkbench(
      { editors: entries('Editor'), editorInputs: entries('Report') },
      { Editor, Report },
      { stored },
    );
  const first = await start();
  await first.page.openEditor(new Report(), 'Editor');
  await first.page.openEditor('/a.txt', 'Editor');
  await first.stateSaver.saveNow();
  expect(JSON.stringify(first.standIn.stored.workbench)).toContain('a.txt');

  name = '报告';
  const { page } = await start(first.standIn.stored);
  await page.openEditor(new Report(), 'Editor');
  expect(page.getEditorReferences()).toHaveLength(2);
});

test('a fault is translated for the user, and not for a script or the author of a product', () => {
  speak('de');
  const require = (audience) => () => requireExposed({ hiddenCommands: [] }, [], audience, 'a.b');
  expect(require('links')).toThrow('Es gibt keinen Befehl „a.b“.');
  expect(require('cli')).toThrow('There is no command "a.b".');
  const size = { id: 'size', label: 'Size', default: 1 };
  expect(faultOfValue(size, 'x')).toBe('Die Einstellung size muss eine Zahl sein.');
  expect(faultOfProductValue(size, 'x')).toBe('must be a number.');
});
