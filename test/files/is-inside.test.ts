import { isAbsolute, relative, sep } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isInside } from '../../src/files/paths.js';

const path = fc
  .array(fc.constantFrom('a', 'a', 'a', 'ab', 'b', '..a', '.a', '.', '..', ''), { maxLength: 4 })
  .map((parts) => `/${parts.join('/')}`);

it('agrees with the way that Node finds from the folder to the path', () => {
  const agrees = (folder, inner) => {
    const way = relative(folder, inner);
    expect(isInside(folder, inner)).toBe(way.split(sep)[0] !== '..' && !isAbsolute(way));
  };
  fc.assert(fc.property(path, path, agrees), { numRuns: 3000 });
});
