// Finds what ORM 3 rejects or reads differently. What it rejects is an error on ORM 3, and otherwise a warning.
import {
  applicationText,
  type Finding,
  groupBy,
  isAtLeast,
  type Model,
  partsOf,
  releaseOf,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';
import { ORM_2_FORMATS } from '../configuration/application-options.js';
import { dependenceOf, readsBelow, sharedMembers, superclassesOf } from './superclass-readings.js';
import { checkAttributeReleases } from './attribute-releases.js';
import type { Catalog } from './catalog.js';
import { checkForDbal4 } from './dbal.js';

const ORM_3 = 'ormshift:/doctrine/orm3.xsl';
const ORM_3_XSD = 'ormshift:/doctrine-xml/orm3-xsd.xsl';

export async function checkReleases(
  catalog: Catalog,
  model: Model,
  flags: Readonly<Record<string, string>>,
): Promise<void> {
  const { tree, options, report } = catalog.context;
  const byFormat = groupBy(model.children, ({ attributes }) => attributes.format ?? '');
  const modelIn = (format: string) => tree.element('model', model.attributes, byFormat.get(format) ?? []);
  const advising = (isAdvice: boolean) =>
    catalog.context.with({ report: (finding) => report(Object.assign({ isAdvice }, finding)) });
  // A conversion that targets ORM 2 should not warn about ORM 3.
  const isForOrm3 = options.doctrine === '3';
  const context = advising(isForOrm3);

  // The option also defaults to 3 when nothing names a version, and that is only a guess.
  const isStated = flags.doctrine !== undefined || namesOrm(context);
  const severity = isStated && isForOrm3 ? 'error' : 'warning';
  const weigh = (finding: Finding) =>
    context.report(finding.code === 'ORM3_REJECTS' ? { ...finding, severity } : finding);
  await context.with({ report: weigh }).transform(ORM_3, model);
  for (const [format, [module]] of byFormat) {
    if (!ORM_2_FORMATS.includes(format)) continue;
    const at = partsOf(module, 'entity')[0]?.attributes._at;
    const hint =
      'Run "ormshift upgrade" to take the whole application to ORM 3. For the mappings alone, run "ormshift convert" with --to doctrine-attributes or --to doctrine-xml.';
    weigh({ severity, code: 'ORM3_REJECTS', at, message: `ORM 3 has no driver for ${format}.`, hint });
  }
  if (isForOrm3 && byFormat.has('doctrine-xml')) await context.transform(ORM_3_XSD, modelIn('doctrine-xml'));
  checkForDbal4(context, model, catalog);
  const ofSuperclass = (finding: Finding) => context.report({ ...finding, topic: 'superclass' });
  await checkSuperclasses(context.with({ report: ofSuperclass }), model, catalog);
  checkAttributeReleases(advising(true), modelIn('doctrine-attributes'));
}

const namesOrm = (context: ScriptContext): boolean =>
  ['composer.lock', 'composer.json'].some((file) => /"doctrine\\?\/orm"/.test(applicationText(context, file)));

async function checkSuperclasses(context: ScriptContext, model: Model, { index }: Catalog): Promise<void> {
  const isOnOrm3 = isAtLeast(releaseOf(context, 'doctrine/orm'), 3);
  for (const module of model.children) {
    const superclasses = superclassesOf(module);
    if (superclasses.length === 0 || !readsBelow(context, module.attributes.format ?? '', isOnOrm3)) continue;
    for (const entity of superclasses) {
      for (const node of await sharedMembers(index, entity)) {
        const [below, declared, hint] = (await dependenceOf(index, model, entity, node)) ?? [];
        const message = `with ORM 2's class drivers ${below}, and with ORM 3 ${declared}.`;
        if (hint) reportOn(context, 'warning', 'ORM3_DIFFERS', { entity, node, message, hint });
      }
    }
  }
}
