// Some applications load a mapping file by its name, and no longer start once it is deleted.
import { basename, sep } from 'node:path';
import { portablePath } from '../../files/paths.js';
import { groupBy } from '../../tree/group-by.js';
import { textOf } from '../run/common-causes.js';
import type { Run } from '../run/run.js';

const CODE_OR_CONFIGURATION = /\.(php|ya?ml)$/;
const MAPPING_SUFFIX = /\.(?:orm|dcm|mongodb)\.(?:xml|ya?ml)\b/;
// What stands before the last folder is often an alias or a variable, as in @ShopBundle/Resources/config/doctrine.
const MAPPING_PATH = new RegExp(String.raw`(?<![\w.-])(?:\w[\w.-]*/)?[\w.-]+${MAPPING_SUFFIX.source}`, 'g');
const COMMENT = /^\s*(\*|\/[/*]|#(?!\[))/;

/** Reports one loss if the application's code or configuration names any of the files that are to be `deleted`. */
export function reportStillNamed(run: Run, deleted: ReadonlySet<string>, isUpgrade = false): void {
  const byName = groupBy(
    [...deleted].filter((file) => MAPPING_SUFFIX.test(file)),
    (file) => basename(file),
  );
  if (byName.size === 0) return;
  const mentions = run.application
    .allFiles()
    .filter((file) => CODE_OR_CONFIGURATION.test(file) && !deleted.has(file))
    .flatMap((file) => pathsIn(textOf(run, file)).map((mention) => ({ ...mention, file })))
    .flatMap(({ path, ...place }) => {
      const named = byName.get(basename(path))?.find((file) => file.endsWith(sep + path.replace('/', sep)));
      return named ? [{ place, named }] : [];
    });
  const [first, ...others] = mentions;
  if (!first) return;
  const likewise =
    others.length > 0 ? ` Files that would be deleted are named in ${mentions.length} places in all.` : '';
  run.report({
    severity: 'loss',
    code: 'FILE_IN_USE',
    ...first.place,
    message: `This line names ${portablePath(run.cwd, first.named)}, which ${isUpgrade ? 'the upgrade' : '--remove-source'} would delete.${likewise}`,
    hint: isUpgrade
      ? 'Change the code that loads the old files, before the upgrade or after it. XML files stay with --keep-xml.'
      : 'Convert without --remove-source, change the code that loads the old files, and then run this again.',
  });
}

function pathsIn(text: string): { path: string; line: number }[] {
  if (!MAPPING_SUFFIX.test(text)) return [];
  return text
    .split('\n')
    .flatMap((code, index) =>
      COMMENT.test(code) ? [] : (code.match(MAPPING_PATH) ?? []).map((path) => ({ path, line: index + 1 })),
    );
}
