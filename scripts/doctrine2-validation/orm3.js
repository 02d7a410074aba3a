// What ORM 3 rejects: an error in an application that is on it, and a warning in any other.
import { join } from 'node:path';
import { ORM_2_FORMATS } from '../doctrine2/application-options.js';
import { groupBy, partsOf } from '../translation/model.js';

/** @import { Element, Finding, ScriptContext } from '../../src/index.js' */

const STYLESHEET = new URL('../../xslt/doctrine/orm3.xsl', import.meta.url);

/** @type {(context: ScriptContext, model: Element, flags: Readonly<Record<string, string>>) => Promise<void>} */
export async function checkForOrm3(context, model, flags) {
  // Where nothing names a version the option is 3 as well, which is only a guess.
  const isStated =
    flags.doctrine !== undefined || ['composer.lock', 'composer.json'].some((file) => namesOrm(context, file));
  const severity = isStated && context.options.doctrine === '3' ? 'error' : 'warning';
  /** @param {Finding} finding */
  const report = (finding) => context.report(finding.code === 'ORM3_REJECTS' ? { ...finding, severity } : finding);

  await context.with({ report }).transform(STYLESHEET, model);
  for (const [format = '', [module]] of groupBy(model.children, ({ attributes }) => attributes.format)) {
    if (!ORM_2_FORMATS.includes(format)) continue;
    const at = partsOf(module, 'entity')[0]?.attributes._at;
    const hint = 'Run "ormshift convert" with --to doctrine-attributes or --to doctrine-xml.';
    report({ severity, code: 'ORM3_REJECTS', at, message: `ORM 3 has no driver for ${format}.`, hint });
  }
}

/** @type {(context: ScriptContext, name: string) => boolean} */
function namesOrm(context, name) {
  const file = join(context.root, name);
  return context.exists(file) && /"doctrine\\?\/orm"/.test(context.readText(file));
}
