// Names that were given in the project file outlast the next import of a database, which has no names of its own.
import { fingerprintOf } from '../../model/canonical.js';
import { formatOf, pathOf, placedEntities } from '../../model/entities.js';
import type { Row } from './two-sides.js';
import { modelsByOrm } from '../read/load-model.js';
import { takeNames } from '../read/take-names.js';
import type { Run } from '../run/run.js';
import { neutralForm } from '../translate/translate.js';
import { clone, type Module } from '../../tree/element.js';

export interface GivenNames {
  /** Whether the project file has changed nothing in this entity but names. */
  isOnlyRenamed(row: Row): boolean;
  /** Gives the names to what was read, and says whether there were any to give. */
  apply(): boolean;
}

export async function givenNames(
  run: Run,
  inProject: readonly Module[],
  definitions: readonly Module[],
): Promise<GivenNames> {
  const read = definitions.filter((module) => run.format(formatOf(module)).isDatabase);
  const earlier = inProject.filter((module) =>
    read.some((other) => formatOf(other) === formatOf(module) && pathOf(other) === pathOf(module)),
  );
  if (earlier.length === 0) return { isOnlyRenamed: () => false, apply: () => false };
  const asTables = async (modules: readonly Module[]): Promise<Module[]> => {
    const [database] = await modelsByOrm(run, modules, () => {});
    return database ? (await neutralForm(database.model, database.context)).children : [];
  };
  const renamedBack = earlier.map(clone);
  takeNames(renamedBack, await asTables(read));
  const originals = new Map(placedEntities(renamedBack).map(({ entity }) => [entity.attributes._id, entity]));
  const named = await asTables(earlier);
  return {
    isOnlyRenamed({ project, synced }) {
      const original = project?.id === undefined ? undefined : originals.get(project.id);
      return !!original && fingerprintOf(original) === synced?.fingerprints.inDefinitions;
    },
    apply() {
      takeNames(read, named);
      return true;
    },
  };
}
