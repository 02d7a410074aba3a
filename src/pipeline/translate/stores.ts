// An ORM keeps its data in tables or in documents. Nothing is translated between the two, and one application may have both.
import type { Format } from '../../config/configuration.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { placedEntities, formatOf } from '../../model/entities.js';
import type { Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import type { Run } from '../run/run.js';

export const TABLES = 'tables';

function storeOf(run: Run, format: Format): string {
  return run.ormOf(format).settings.get('Model/Store') ?? TABLES;
}

/** Whether definitions in the format `name` change their format in a conversion to `target`. */
export function isConvertedTo(run: Run, name: string, target: Format | undefined): boolean {
  return target !== undefined && name !== target.name && storeOf(run, run.format(name)) === storeOf(run, target);
}

/** The modules that can become `target`. */
export function convertibleTo(run: Run, modules: readonly Module[], target: Format): Module[] {
  return keptIn(run, modules, storeOf(run, target), target.name);
}

/** The modules of one store, which `user` needs. The rest get a notice, or a refusal where there is nothing else. */
export function keptIn(run: Run, modules: readonly Module[], store: string, user: string): Module[] {
  const fits = (module: Module): boolean => storeOf(run, run.format(formatOf(module))) === store;
  const fitting = modules.filter(fits);
  const others = modules.filter((module) => !fits(module));
  for (const [name, group] of groupBy(others, formatOf)) {
    const at = placedEntities(group)[0]?.entity.attributes._at ?? group[0]?.attributes._at;
    const contrast = `${name} maps ${storeOf(run, run.format(name))}, and ${user} is for ${store}`;
    if (fitting.length === 0) {
      const message = `${contrast}. ormshift does not translate between the two.`;
      const hint = 'What to embed and what to join is a matter of design, and the data would have to move as well.';
      throw new Refusal({ code: 'OTHER_STORE', at, message, hint });
    }
    run.report({ severity: 'notice', code: 'OTHER_STORE', at, message: `${contrast}, so its classes are left out.` });
  }
  return fitting;
}
