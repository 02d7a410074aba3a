import type { Finding, Report } from '../diagnostics/diagnostic.js';
import type { Difference } from '../model/differences.js';
import { entitiesOf, type Placed, settingsOf } from '../model/entities.js';
import type { Element } from '../tree/element.js';
import { pairUp } from '../tree/pair-up.js';
import { compareMeaning, subjectOf } from './compare-meaning.js';
import { importModules } from './read-definitions.js';
import type { Run } from './run.js';
import type { FoundModule, ScriptContext } from './script-api.js';

/** Imports the planned files, reports as a loss each way in which they differ from `wanted`, and gives their modules. */
export async function readBack(
  run: Run,
  context: ScriptContext,
  wanted: readonly Element[],
  destinations: readonly FoundModule[],
): Promise<Element[]> {
  const { format } = context;
  const report: Report = (finding) => {
    if (finding.severity === 'error') run.report(unreadable(finding));
  };
  const found = destinations.map((module) => ({
    ...module,
    files: module.files.filter((file) => context.exists(file)),
  }));
  const written = await importModules(run, context.with({ report }), found);
  run.log.haltOnErrors();

  const [before, after] = [entitiesOf(wanted), entitiesOf(written)];
  const pairs = pairUp(before, after, ({ file, name }: Placed) => `${file} ${name}`);
  const arrived = new Set(pairs.values());
  const versions = [
    ...wanted.map((module, index) => ({
      owner: `module ${module.attributes.name}`,
      left: settingsOf(module),
      right: written[index] && settingsOf(written[index]),
    })),
    ...before.map((placed) => ({ owner: placed.name, left: placed.entity, right: pairs.get(placed)?.entity })),
    ...after
      .filter((placed) => !arrived.has(placed))
      .map(({ name, entity }) => ({ owner: name, left: undefined, right: entity })),
  ];
  // A stylesheet that foresaw a loss has said it better.
  const foreseen = new Set(
    run.log.diagnostics.flatMap(({ severity, entity, setting }) => (severity === 'loss' ? `${entity} ${setting}` : [])),
  );
  for (const [{ owner, left }, differences] of await compareMeaning(run, format, versions)) {
    for (const difference of differences.filter(({ setting }) => !foreseen.has(`${owner} ${setting}`))) {
      run.report({
        severity: 'loss',
        code: 'LOST_SETTING',
        at: difference.leftAt ?? difference.rightAt,
        entity: left?.name === 'module' ? undefined : owner,
        setting: difference.setting,
        message: `${subjectOf(owner, difference)} ${describeLoss(difference, format.name)}.`,
      });
    }
  }
  return written;
}

function describeLoss({ left, right }: Difference, format: string): string {
  if (right === undefined) return `${left === 'set' ? '' : `(${left}) `}would be lost in ${format}`;
  return `is ${left ?? 'not set'}, but would be ${right} in ${format}`;
}

function unreadable(finding: Finding): Finding {
  const hint = 'The position is in the text that would have been written. --trace DIR keeps each stage.';
  return {
    ...finding,
    code: 'BAD_OUTPUT',
    message: `What would be written cannot be read back: ${finding.message}`,
    hint,
  };
}
