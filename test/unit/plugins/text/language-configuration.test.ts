import { insertNewlineAndIndent } from '@codemirror/commands';
import { indentOnInput, indentUnit } from '@codemirror/language';
import { keymap } from '@codemirror/view';
import { typeWithPairs } from '../../../../plugins/text/configuration/closing-pairs';
import { configurationSupport } from '../../../../plugins/text/configuration/configuration-support';
import { parseConfiguration } from '../../../../plugins/text/configuration/language-configuration';
import { markedOf, stateOf } from './marked-text';

const CONFIGURATION = parseConfiguration(
  {
    brackets: [['{', '}'], ['(', ')'], 'odd'],
    autoClosingPairs: [['(', ')'], { open: '(*', close: '*)' }, { open: '"', close: '"' }],
    surroundingPairs: [['<', '>']],
    indentationRules: {
      increaseIndentPattern: { pattern: '\\bDO$', flags: 'gi' },
      decreaseIndentPattern: '^\\s*end\\b',
      indentNextLinePattern: '^\\s*if .*',
    },
    onEnterRules: [
      {
        beforeText: '/\\*\\*$',
        afterText: '^ \\*/',
        action: { indent: 'indentOutdent', appendText: ' * ' },
      },
      { beforeText: '^\\s*--', action: { indent: 'none', appendText: '-- ' } },
      { beforeText: '^\\s*return$', action: { indent: 'outdent' } },
    ],
  },
  (message) => {
    throw new Error(message);
  },
);

function typed(marked, keys) {
  const view = {
    state: stateOf(marked, [
      configurationSupport(CONFIGURATION, false),
      indentUnit.of('  '),
      indentOnInput(),
    ]),
    dispatch: (spec) => (view.state = spec.state ?? view.state.update(spec).state),
  };
  const press = (name) =>
    view.state
      .facet(keymap)
      .flat()
      .some(({ key, run }) => key === name && run(view));
  for (const key of keys) {
    if (key === '\b') press('Backspace');
    else if (key !== '\n') {
      const spec =
        typeWithPairs(view.state, key, CONFIGURATION) ?? view.state.replaceSelection(key);
      view.dispatch({ ...spec, userEvent: 'input.type' });
    } else if (!press('Enter')) insertNewlineAndIndent(view);
  }
  return markedOf(view.state);
}

test.each([
  ['‸', '(', '(‸)'],
  ['‸ ‸', '(a)', '(a)‸ (a)‸'],
  ['‸)', ')', ')‸)'],
  ['‸a', '(', '(‸a'],
  ['‸', '(*', '(*‸*)'],
  ['‸', '(* a *)', '(* a *)‸'],
  ['‸', '"a"', '"a"‸'],
  ['a‸', '"', 'a"‸'],
  ['‸', '[', '[‸'],
  ['‸', '(\b', '‸'],
  ['«a»', '<', '<«a»>'],
  ['‸', 'a do\nb do\nc\nend\nend', 'a do\n  b do\n    c\n  end\nend‸'],
  ['‸', 'if a\nb\nc', 'if a\n  b\nc‸'],
  ['‸', 'if a\n{\nb\n}', 'if a\n{\n  b\n}‸'],
  ['‸', 'a do\nending', 'a do\n  ending‸'],
  ['  a {‸}', '\n', '  a {\n    ‸\n  }'],
  ['  /**‸ */', '\n', '  /**\n   * ‸\n   */'],
  ['  -- a‸', '\n', '  -- a\n  -- ‸'],
  ['    return‸', '\n', '    return\n  ‸'],
])('in %j, the keys %j', (marked, keys, expected) => {
  expect(typed(marked, keys)).toBe(expected);
});

test('a wrong pattern is reported, and the rest of the file is used', () => {
  const problems = [];
  const { comments, onEnterRules } = parseConfiguration(
    { comments: { blockComment: ['{-', '-}'] }, onEnterRules: [{ beforeText: '(' }, null] },
    (message) => problems.push(message),
  );
  expect([comments.block, onEnterRules]).toEqual([{ open: '{-', close: '-}' }, []]);
  expect(problems).toEqual([expect.stringContaining('"beforeText" is wrong')]);
});
