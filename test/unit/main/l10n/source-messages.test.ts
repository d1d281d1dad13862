import { messagesInSource } from '../../../../main/l10n/source-messages';

test('every way to call t is found, and a text that is no literal gets a warning', () => {
  const { texts, problems } = messagesInSource(
    'a.tsx',
    `import { t, t as say } from 'mullion';
     import * as m from 'mullion';
     // t('In a comment')
     const all = [t('A std::vector'), say("Two {x}", { x }), m.t(\`Three\`), t('Fo' + 'ur'), t('Five', {}, 'six')];
     const view = <b title={t('Seven')}>t('Markup')</b>;
     t(\`Eight \${x}\`);
     list.map((t) => t.name);`,
  );
  expect([...texts.values()]).toEqual([
    'A std::vector',
    'Two {x}',
    'Three',
    'Four',
    'Five',
    'Seven',
  ]);
  expect([...texts.keys()].slice(1)).toEqual(['Two {x}', 'Three', 'Four', 'Five::six', 'Seven']);
  expect(problems).toMatchObject([{ severity: 'warning', line: 6 }]);
});
