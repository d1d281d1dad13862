import { clustersIn } from '../../../../plugins/terminal/clusters';

test.each([
  ['plain 日本 🚀🧪', []],
  ['e\u0301 ❤\ufe0f', []],
  ['a👍🏽b', [[1, 5]]],
  ['👩\u200d💻', [[0, 5]]],
  [
    '🇩🇪🇫🇷',
    [
      [0, 4],
      [4, 8],
    ],
  ],
  ['कि', [[0, 2]]],
])('%s', (text, clusters) => {
  expect(clustersIn(text)).toEqual(clusters);
});
