import { toUpperCase } from '../../../../plugins/text/line-commands';
import { markedOf, stateOf } from './marked-text';

test.each([
  ['o‸ne «tw»o ‸ ß‸', '«ONE» «TW»o ‸ «SS»'],
  ['o‸n‸e tw‸o', '«ONE» «TWO»'],
  ['«a o»n‸e two', '«A ONE» two'],
])('Upper Case changes each character of %s once', (before, after) => {
  let state = stateOf(before);
  toUpperCase({ state, dispatch: (transaction) => (state = transaction.state) });
  expect(markedOf(state)).toBe(after);
});
