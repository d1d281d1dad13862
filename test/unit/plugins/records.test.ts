import { Readable } from 'node:stream';
import * as quickOpen from '../../../plugins/quick-open/backend/records';
import * as search from '../../../plugins/search/backend/records';

test.each(Object.entries({ quickOpen, search }))(
  '%s reads every name, wherever the output is cut',
  async (_plugin, { recordsOf }) => {
    const bytes = Buffer.concat([
      Buffer.from('\ufeffé\0a\nb\0\ufffd\0'),
      Buffer.from('men\xfc\0', 'latin1'),
    ]);
    for (let cut = 0; cut <= bytes.length; cut++) {
      const output = Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)]);
      const names = [];
      for await (const records of recordsOf(output, '\0')) names.push(...records);
      expect(names).toEqual(['\ufeffé', 'a\nb', '\ufffd', 'men\udcfc']);
    }
  },
);
