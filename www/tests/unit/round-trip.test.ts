// A table that Rasterlab wrote must pass Rasterlab's own check, whatever its language.

import { expect, test } from 'vitest';
import { check } from '../../src/api.ts';
import { registry } from '../../src/core/engine.ts';
import { LANGUAGES, loadMessages } from '../../src/messages/index.ts';
import { exported } from '../support/exports.ts';

const SHAPES = { line: ['2,1,14,6', '5,9,2,-1'], circle: ['0,0,7', '3,-2,6'], ellipse: ['1,1,7,4'] };

test.each(LANGUAGES)('%s', { timeout: 60_000 }, async (language) => {
  const t = await loadMessages(language, ['export']);
  const failures = [];
  for (const { kind, name } of registry.algorithms)
    for (const link of SHAPES[kind].map((shape) => `${kind}=${shape}&a=${name}`))
      for (const format of ['csv', 'markdown']) {
        const { status, message } = await check(link, exported(format, link, t)).catch((error) => error);
        if (status !== 'correct') failures.push(`${link} ${format}: ${message}`);
      }
  expect(failures).toEqual([]);
});
