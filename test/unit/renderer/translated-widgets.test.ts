import { IMessageDialogs } from 'mullion';
import { naturalKey } from '../../../renderer/widgets/table/sorting';
import { useLanguage, WORKBENCH } from '../../../shared/l10n/language';
import { viewWith } from './support/forms';

afterEach(() => void useLanguage('en'));

test('a dialog answers by the button, whatever language its label is in', async () => {
  const { parent, services } = await viewWith(IMessageDialogs);
  const [dialogs] = services;
  useLanguage('zh-CN').wordings.set(WORKBENCH, {
    translated: { OK: '确定', Cancel: '取消' },
    reworded: {},
  });
  const answerWith = (label, asking) => {
    const buttons = [...parent.element.ownerDocument.querySelectorAll('dialog footer button')];
    buttons.find(({ textContent }) => textContent === label).click();
    return asking;
  };
  expect(await answerWith('确定', dialogs.confirm('Go on?'))).toBe(true);
  expect(await answerWith('取消', dialogs.confirm('Go on?'))).toBe(false);
  expect(await answerWith('OK', dialogs.confirm('Go on?', { label: 'OK' }))).toBe(true);
  expect(await answerWith('Cancel', dialogs.confirm('Stop?', { label: 'Cancel' }))).toBe(true);
  expect(await answerWith('Cancel', dialogs.choose('Stop?', { stop: 'Cancel' }))).toBe('stop');
  expect(await answerWith('取消', dialogs.choose('Stop?', { stop: 'Cancel' }))).toBeUndefined();
});

test('a table sorts numbers with a comma by their value in the locale', () => {
  useLanguage('de');
  expect(['1,5', '1.234,5', '1.234'].map(naturalKey)).toEqual([1.5, 1234.5, 1.234]);
  useLanguage('en');
  expect([naturalKey('1,234.5'), typeof naturalKey('1,5')]).toEqual([1234.5, 'string']);
});
