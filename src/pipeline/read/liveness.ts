// Asks the scripts of each application which definitions its configuration has it load.
import { FilePlan } from '../../files/file-plan.js';
import { placedEntities, pathOf, type Placed } from '../../model/entities.js';
import type { Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import type { Definition, Liveness } from '../../kit/application-api.js';
import { applicationsFor, borrows, owns } from '../run/applications.js';
import type { Run } from '../run/run.js';
import { openContext } from '../scripts/script-context.js';

export interface Judged extends Placed, Liveness {
  /** The root of the application that it belongs to. */
  application: string;
}

const BEST_FIRST = ['live', 'unknown', 'not-live'];

/** A definition that several applications see is live if any of them loads it. */
export async function judgeLiveness(run: Run, modules: readonly Module[]): Promise<Judged[]> {
  const judged: Judged[] = [];
  for (const [name, definitions] of groupBy(placedEntities(modules), ({ format }) => format)) {
    const format = run.format(name);
    const described = definitions.map(({ entity, module, name, file }): Definition => {
      const isInClass = format.type === 'classes' && !entity.attributes['_own-file'];
      return { name, file, folder: pathOf(module), isInClass, hasTable: !entity.attributes.kind };
    });
    const verdicts: Liveness[] = [];
    const roots: string[] = [];
    for (const inside of await applicationsFor(run, format)) {
      const seen = [...described.entries()].filter(
        ([, { file, folder }]) => owns(inside, file ?? folder) || borrows(inside, file ?? folder),
      );
      const context = await openContext(inside, format, new FilePlan(run.disk), () => {});
      const asked = seen.map(([, definition]) => definition);
      const answers = context.has('liveness') ? await context.call('liveness', asked) : [];
      seen.forEach(([index, { file, folder }], position) => {
        const [answer = { state: 'unknown' }, earlier] = [answers[position], verdicts[index]] as Liveness[];
        if (owns(inside, file ?? folder)) roots[index] = inside.application.root;
        if (!earlier || BEST_FIRST.indexOf(answer.state) < BEST_FIRST.indexOf(earlier.state))
          verdicts[index] = { ...answer, driver: answer.driver && `${inside.application.root} ${answer.driver}` };
      });
    }
    definitions.forEach((placed, index) =>
      judged.push({ ...placed, state: 'unknown', ...verdicts[index], application: roots[index] ?? '' }),
    );
  }
  return judged;
}
