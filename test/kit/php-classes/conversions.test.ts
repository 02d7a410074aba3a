import { describe, expect, test } from 'vitest';
import { CASES, copyOf, succeed } from './support.js';

describe.each(CASES)('$name', ({ target, before, after }) => {
  test('converts in place, and a second run changes nothing', async () => {
    const [app, expected] = [copyOf(before), copyOf(after).snapshot()];
    await succeed(app, 'convert', '.', '--to', target);
    expect(app.snapshot()).toEqual(expected);
    await succeed(app, 'convert', '.', '--to', target);
    expect(app.snapshot()).toEqual(expected);
  });

  test.each([
    ['before', before],
    ['after', after],
  ])('%s the conversion, import, check and export change no byte', async (_, folder) => {
    const app = copyOf(folder);
    const sources = app.snapshot('src');
    await succeed(app, 'import', '.');
    await succeed(app, 'check');
    await succeed(app, 'export');
    expect(app.snapshot('src')).toEqual(sources);
  });

  test('converts alike on the other engine, and with CRLF line ends', async () => {
    const withCrlf = (files) => Object.entries(files).map(([path, text]) => [path, text.replaceAll('\n', '\r\n')]);
    const app = copyOf(before);
    for (const [path, text] of withCrlf(app.snapshot())) app.write(path, text);
    await succeed(app, 'convert', '.', '--to', target, '--xslt-engine', 'js');
    expect(Object.entries(app.snapshot())).toEqual(withCrlf(copyOf(after).snapshot()));
  });
});
