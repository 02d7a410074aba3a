import { expect, it } from 'vitest';
import { DIRECTIONS } from '../scripts/doctrine/cases.js';
import { QUIRKS } from '../scripts/doctrine/driver-quirks.js';
import { entityFile, EXTENSION } from '../scripts/doctrine/mapping.js';
import { workspace } from '../support/workspace.js';
import { describeWithDoctrine, loadMetadata } from './support/doctrine.js';
import { lacks } from './support/needs.js';

describeWithDoctrine("the drivers' quirks", () => {
  it.skipIf(lacks('xml', 'yaml')).each(DIRECTIONS)(
    'are read from $from as Doctrine reads them',
    async ({ from, to }) => {
      const app = workspace();
      const quirks = QUIRKS.filter((quirk) => quirk.from === from);
      for (const { title, body } of quirks) {
        const name = `Q_${title.replace(/\W+/g, '_')}`;
        app.write(
          `in/App.${name}.dcm.${EXTENSION[from]}`,
          entityFile(from, body.replaceAll('SELF', name), `App\\${name}`),
        );
        app.write(`src/${name}.php`, `<?php namespace App; class ${name} { public $id, $a, $b, $c; }`);
      }

      const result = await app.run('convert', 'in', '--to', `doctrine-${to}`, '--out', 'out', '--doctrine', '2');

      expect(result).toMatchObject({ exitCode: 0 });
      const before = await loadMetadata(from, app.path('in'), { classes: app.path('src') });
      expect(Object.keys(before)).toHaveLength(quirks.length);
      expect(await loadMetadata(to, app.path('out'), { classes: app.path('src') })).toEqual(before);
    },
  );
});
