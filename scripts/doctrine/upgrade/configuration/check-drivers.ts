// Compares the planned configuration with the original: the same classes have to be entities, in the same managers.
import { isWithin, type ScriptContext } from 'ormshift/kit';
import { isFor, reaches } from '../../configuration/liveness.js';
import { type Driver, readsClasses } from '../../configuration/settings.js';
import { reportBrokenDriver } from './driver-advice.js';
import { pathFrom } from './driver-switch.js';
import { classesListedBy, loads, type MappedClass } from './mapped-classes.js';

const shareManager = (a: Driver, b: Driver): boolean => !a.manager || !b.manager || a.manager === b.manager;

/** The planned drivers that stand where a switched one stood. */
const successorsOf = (driver: Driver, planned: Driver[]): Driver[] =>
  planned.filter(
    (it) =>
      it.type === 'attribute' &&
      it.store !== 'odm' &&
      it.place.file === driver.place.file &&
      it.name === driver.name &&
      it.prefix === driver.prefix &&
      shareManager(it, driver),
  );

export function checkDrivers(
  context: ScriptContext,
  classes: MappedClass[],
  { original, switched, planned }: Record<'original' | 'switched' | 'planned', Driver[]>,
): void {
  const byName = new Map(classes.map((it) => [it.name, it]));
  const reported = new Set<string>();
  for (const driver of switched.filter(({ folders }) => folders)) {
    const successors = successorsOf(driver, planned);
    const lost = classes.find(({ classFile, ...old }) => {
      const isFound = (it: Driver): boolean =>
        isFor(it, old.name) && (readsClasses(driver.type) || reaches(it, classFile ?? ''));
      return classFile && loads(driver, old) && !successors.some(isFound);
    });
    if (lost?.classFile) {
      const message = `After the upgrade, this driver would not load ${lost.name}.`;
      const hint = `Accept this loss, and then give it attributes from the folder of ${pathFrom(context.root, lost.classFile)}.`;
      reportBrokenDriver(context, driver, message, hint);
    }
    // Laminas adds up the paths of several files, and only those of one are replaced.
    const stale = successors
      .flatMap(({ folders = [] }) => (readsClasses(driver.type) ? [] : folders))
      .find(
        (it) => driver.folders?.includes(it) && !classes.some(({ classFile }) => classFile && isWithin(it, classFile)),
      );
    if (stale) {
      const message = `After the upgrade, this driver would still look in ${pathFrom(context.root, stale)}, whose mapping files are gone.`;
      reportBrokenDriver(context, driver, message, 'Accept this loss, and then remove that folder from its paths.');
    }
    for (const successor of successors) {
      for (const found of classesListedBy(context, successor, 'attribute')) {
        const old = byName.get(found.name) ?? found;
        if (reported.has(old.name) || original.some((it) => shareManager(it, successor) && wasAsked(it, old))) continue;
        reported.add(old.name);
        const manager = successor.manager ? `the entity manager ${successor.manager}` : 'Doctrine';
        context.report({
          severity: 'loss',
          code: 'NEWLY_MAPPED',
          file: found.file,
          message: `${old.name} is unknown to ${manager} now, and would be loaded after the upgrade, because its folder holds classes that get attributes.`,
          hint: "Remove its mapping attributes if it is no entity. If it is another manager's, move it out of that folder.",
        });
      }
    }
  }
}

/** A driver of which nothing is known, as for a package's configuration, proves nothing. */
const wasAsked = (driver: Driver, mapping: MappedClass): boolean =>
  (driver.type !== undefined || (driver.use === 'possible' && !driver.origin)) && loads(driver, mapping);
