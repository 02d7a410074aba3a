// If an import stylesheet drops a setting, no comparison of models can notice. It shows only when the model is rendered
// again and compared with the file.
import { FilePlan } from '../../files/file-plan.js';
import { placedEntities, formatOf } from '../../model/entities.js';
import { loadSyntax } from '../../syntax/load-syntax.js';
import { offsetOf, type Unaccounted } from '../../syntax/syntax.js';
import { type Element, element, isMarker, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { batchesOf } from '../plan/batches.js';
import type { Run } from '../run/run.js';
import type { ScriptContext } from '../../kit/script-api.js';
import { openContext } from '../scripts/script-context.js';

/** Reports as a loss whatever the files of `modules` hold that is neither in the model nor reported. */
export async function accountForInput(run: Run, modules: readonly Module[]): Promise<void> {
  for (const [name, group] of groupBy(modules, formatOf)) {
    // Without a writer there is nothing to compare the files with, so the reader has to report its own losses.
    if (!run.format(name).writable) continue;
    const context = await openContext(run, run.format(name), new FilePlan(run.disk), () => {});
    for (const batch of await batchesOf(context, group)) await accountForFiles(run, context, batch.modules);
  }
}

async function accountForFiles(run: Run, context: ScriptContext, group: readonly Element[]): Promise<void> {
  const syntax = await loadSyntax(context.format.syntax);
  const entitiesByFile = groupBy(placedEntities(group), ({ file }) => file);
  const rendered = await context.call('render', element('model', {}, group), { quiet: true });
  for (const { attributes, children } of rendered.children) {
    const tree = (await context.read(attributes.path ?? '', { quiet: true }))?.children[0];
    const missing = tree && children[0] ? syntax.unaccounted(tree, children[0]) : [];
    if (!tree || missing.length === 0) continue;
    const covered = coveredPositions(tree, run.stages.reported);
    for (const item of missing.filter((item) => !isCovered(item, covered, run.stages.reported))) {
      const entity = entitiesByFile
        .get(attributes.path)
        ?.findLast(({ entity }) => offsetOf(entity.attributes._at ?? '') <= offsetOf(item.at))?.name;
      const setting = [
        ...item.path,
        ...(item.attribute && !item.path.at(-1)?.endsWith(item.attribute) ? [item.attribute] : []),
      ].join(' / ');
      run.report({
        severity: 'loss',
        code: 'UNREAD_INPUT',
        at: item.attribute ? run.documents.positionOfAttribute(item.at, item.attribute) : item.at,
        entity,
        setting,
        message: `${entity ? `${entity}: ` : ''}${setting} does not come back from the model.`,
        hint: `The stylesheets of ${context.format.name} do not read it. If it has an effect, write it into the result by hand. If not, remove it.`,
      });
    }
  }
}

function isCovered({ at, attribute }: Unaccounted, covered: Set<string>, reported: Set<string>): boolean {
  return covered.has(at) || (attribute !== undefined && reported.has(`${at} ${attribute}`));
}

/** A node is covered by a report on itself or above it, or when it is only a wrapper around covered nodes. */
function coveredPositions(tree: Element, reported: Set<string>): Set<string> {
  const covered = new Set<string>();
  const visit = (node: Element, coveredAbove: boolean): boolean => {
    const { _at: at = '' } = node.attributes;
    // A YAML collection can start where its first item does. A report on that place means the item.
    const isReported = coveredAbove || (reported.has(at) && node.children[0]?.attributes._at !== at);
    const inner = node.children.map((child) => visit(child, isReported));
    const isWrapper =
      inner.length > 0 && Object.keys(node.attributes).every((name) => isMarker(name) || name === 'key');
    const isCovered = isReported || (isWrapper && inner.every(Boolean));
    if (isCovered) covered.add(at);
    return isCovered;
  };
  visit(tree, false);
  return covered;
}
