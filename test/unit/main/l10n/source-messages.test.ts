import { messagesInSource } from '../../../../main/l10n/source-messages';

test('every way to call t is found, and a text that is no literal gets a warning', () => {
  const { keys, problems } = messagesInSource(
    'a.tsx',
    `import { t, t as say } from 'mullion';
     import * as m from 'mullion';
     // t('In a comment')
     const all = [t('One'), say("Two {x}", { x }), m.t(\`Three\`), t('Fo' + 'ur'), t('Five', {}, 'six')];
     const view = <b title={t('Seven')}>t('Markup')</b>;
     t(\`Eight \${x}\`);
     list.map((t) => t.name);`,
  );
  expect(keys).toEqual(['One', 'Two {x}', 'Three', 'Four', 'Five::six', 'Seven']);
  expect(problems).toMatchObject([{ severity: 'warning', line: 6 }]);
});
