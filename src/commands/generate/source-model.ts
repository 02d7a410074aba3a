// The model that `generate` works from: Doctrine's, whatever the definitions were written for.
import type { Format } from '../../config/configuration.js';
import { type Finding, Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { isInside } from '../../files/paths.js';
import { placedEntities, formatOf, withEntities, withoutMarkers } from '../../model/entities.js';
import { accountForInput } from '../../pipeline/verify/account-for-input.js';
import { loadModel } from '../../pipeline/read/load-model.js';
import type { CommonOptions, ScanOptions } from '../../pipeline/run/result.js';
import { retarget } from '../../pipeline/translate/retarget.js';
import type { Run } from '../../pipeline/run/run.js';
import { openContext } from '../../pipeline/scripts/script-context.js';
import { badName, isClassName, isReserved } from '../../syntax/php/php-literals.js';
import { shortName } from '../../syntax/php/scope.js';
import { children, clone, type Element, element, type Module, walk } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';

export const TARGET_FORMAT = 'doctrine-attributes';

/** What only an application's present classes show. The generated ones need it stated. */
const SHOWN_BY_CLASSES = ['extends', 'abstract', 'type', 'enum-type', 'target', 'class'];

export async function sourceModel(run: Run, options: ScanOptions & CommonOptions, folder: string): Promise<Element[]> {
  const findings: Finding[] = [];
  const loaded = await loadModel(run, options, (finding) =>
    finding.severity === 'error' ? run.report(finding) : findings.push(finding),
  );
  // What an earlier run generated must not be read as a source.
  const isResult = (file = ''): boolean => file.endsWith('.php') && isInside(folder, file);
  const modules = loaded.modules.flatMap((module) => {
    if (run.format(formatOf(module)).type !== 'classes') return [module];
    const entities = children(module, 'entity').filter(({ attributes }) => !isResult(attributes._file));
    return entities.length > 0 ? [withEntities(module, entities)] : [];
  });
  const sources = new Set(modules.map(({ attributes }) => attributes.path));
  for (const finding of findings.filter(({ code }) => code !== 'GENERATED_CLASSES')) {
    const { file } = run.documents.locate(finding);
    if (sources.has(file) || !isResult(file)) run.report(finding);
  }
  run.summarize(modules);

  const target = run.format(TARGET_FORMAT);
  const converted = modules.filter((module) => formatOf(module) !== target.name);
  if (!loaded.projectTree) await accountForInput(run, converted);
  const [own = [], foreign = []] = [true, false].map((isOwn) =>
    modules.filter((module) => (run.format(formatOf(module)).orm === target.orm) === isOwn).map(clone),
  );
  const translated = await retarget(run, foreign, target, new FilePlan(run.disk));
  const mapped = own.filter((module) => !run.format(formatOf(module)).keepsBehaviors);
  await completeFromClasses(run, target, mapped, new FilePlan(run.disk));
  await fitExtensions(run, target, mapped);
  // The classes of another ORM say nothing about these.
  await completeFromClasses(run, target, translated, new FilePlan(undefined));
  const kept = ['_at', '_cascade', '_source-orm'];
  checkClassNames(run, [...own, ...translated]);
  for (const [name, group] of groupBy(converted, formatOf))
    await (await openContext(run, run.format(name), new FilePlan(run.disk))).call('leave', element('model', {}, group));
  return [...own, ...translated].map((module) => withoutMarkers(module, kept));
}

/** Gedmo's behaviors have to keep their effect, as in a conversion. `_generated` says that the classes are new. */
async function fitExtensions(run: Run, target: Format, modules: readonly Module[]): Promise<void> {
  const converted = modules.filter((module) => formatOf(module) !== target.name);
  for (const module of converted)
    Object.assign(module.attributes, { '_source-format': formatOf(module), _generated: 'true' });
  await (await openContext(run, target, new FilePlan(run.disk))).call('fitExtensions', element('model', {}, converted));
}

function checkClassNames(run: Run, modules: readonly Module[]): void {
  const entities = placedEntities(modules);
  if (entities.length === 0) {
    const hint = 'Classes under --out are taken for an earlier result, and not for the model.';
    throw new Refusal({ code: 'NOTHING_FOUND', message: 'The model has no entities.', hint });
  }
  for (const { name, entity } of entities.filter(({ name }) => !isClassName(name) || isReserved(shortName(name)))) {
    run.report({ ...badName(name, 'class').finding, at: entity.attributes._at, entity: name });
  }
  for (const [first, ...others] of groupBy(entities, ({ name }) => name.toLowerCase()).values()) {
    for (const { name, entity } of others) {
      run.report({
        severity: 'error',
        code: 'DUPLICATE_ENTITY',
        at: entity.attributes._at,
        entity: name,
        message: `${name} is also defined in the module ${first?.module.attributes.name} (${first?.format}).`,
        hint: 'Say which to generate from with --from or --exclude.',
      });
    }
  }
  run.log.haltOnErrors();
}

async function completeFromClasses(run: Run, target: Format, modules: Module[], plan: FilePlan): Promise<void> {
  if (modules.length === 0) return;
  const context = await openContext(run, target, plan);
  const resolved = placedEntities(
    (await context.call('resolve', element('model', context.options, modules.map(clone)))).children,
  );
  placedEntities(modules).forEach(({ entity }, index) => {
    const known = resolved[index]?.entity;
    complete(entity, known);
    entity.children.forEach((member, position) => complete(member, known?.children[position]));
    // A generated property has to start as null, so its type follows from the mapping.
    walk(entity, ({ attributes }) => delete attributes['php-type']);
  });
}

function complete(node: Element, known: Element | undefined): void {
  const constants = children(node, 'constant').map(({ attributes }) => attributes.for);
  for (const name of SHOWN_BY_CLASSES) {
    const value = known?.attributes[name];
    if (value !== undefined && !constants.includes(name)) node.attributes[name] ??= value;
  }
}
