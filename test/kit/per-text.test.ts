import { expect, it, vi } from 'vitest';
import { perText } from '../../src/kit/files/per-text.js';

const contextOf = (runKey, text) => ({ runKey, readText: () => text });

it('works a file out once in a run, and again when its text changes or another run asks', () => {
  const workOut = vi.fn((text) => text.length);
  const [lengthOf, run] = [perText(workOut), {}];
  const contexts = [contextOf(run, 'a'), contextOf(run, 'a'), contextOf(run, 'bb'), contextOf({}, 'bb')];
  expect(contexts.map((context) => lengthOf(context, 'A.php'))).toEqual([1, 1, 2, 2]);
  expect(workOut.mock.calls).toEqual([['a'], ['bb'], ['bb']]);
});
