// Decides for each driver whether it is to read attributes, and has the writer for its kind of configuration do that.
import { basename, join } from 'node:path';
import { groupBy, type ScriptContext, type Upgrade } from 'ormshift/kit';
import type { Call } from '../../configuration/follow-php.js';
import { Package } from '../../configuration/package.js';
import { type Driver, readsClasses } from '../../configuration/settings.js';
import { offsetOf, Sources } from '../../configuration/sources.js';
import { switchArrayDriver } from './array-drivers.js';
import { CodeCall } from './code-call.js';
import { OLD_DRIVER_METHOD, switchCodeDriver } from './code-drivers.js';
import { adviseOnScripts, placeOf, reportBrokenDriver, whatToWrite } from './driver-advice.js';
import { type DriverSwitch, pathFrom } from './driver-switch.js';
import type { Editors } from './editors.js';
import { classesListedBy, commonFolder, foldersOf, loads, type MappedClass } from './mapped-classes.js';
import { gedmoSwitch, isGedmos, isOfPackage } from './package-mappings.js';
import type { Edit } from './setting-editor.js';
import { namespacesApart, splitCodeDriver } from './split-drivers.js';
import { switchSymfonyMapping } from './symfony-mappings.js';

const REMOVED = { annotation: 'annotations', yml: 'YAML' } as Partial<Record<string, string>>;

/** A Symfony mapping has only one folder. */
const foldersGiven = ({ driver: { origin }, folders = [] }: DriverSwitch): string[] =>
  origin === 'symfony' || origin === 'detected' ? [commonFolder(folders)] : folders;

const classOfFile = ({ omitted, extension }: Driver, file: string): string =>
  [omitted, ...basename(file, extension).split('.')].filter(Boolean).join('\\');

export class DriverSwitcher {
  /** The drivers that are switched, and that must be found again in the planned configuration. */
  readonly switched: Driver[] = [];
  readonly #context: ScriptContext;
  readonly #application: Package;

  constructor(
    readonly editors: Editors,
    readonly upgrade: Upgrade,
    readonly classes: MappedClass[],
  ) {
    this.#context = editors.context;
    this.#application = new Package(new Sources(this.#context), this.#context.root, new Map());
  }

  async switchAll(drivers: Driver[]): Promise<void> {
    const candidates = drivers.filter(({ store, type }) => store !== 'odm' && type && type !== 'attribute');
    // One place stands for several drivers if it lists namespaces, or serves several environments or managers.
    const placeKey = ({ place, typePlace = place, isAutomatic, name }: Driver): string =>
      [typePlace.file, typePlace.at, isAutomatic && name].join('\0');
    for (const [first, ...others] of groupBy(candidates, placeKey).values())
      if (first) await this.#switch(first, [first, ...others]);
  }

  async #switch(driver: Driver, group: Driver[]): Promise<void> {
    const context = this.#context;
    const loaded = this.classes.filter((it) => group.some((one) => loads(one, it)));
    const moved = loaded.filter(({ classFile }) => classFile);
    const prefixes = [...new Set(group.flatMap(({ prefix }) => prefix || []))];
    const isKnown = group.every(({ folders }) => folders);
    if (driver.type === 'annotation' && group.every(isGedmos))
      return this.#write(gedmoSwitch(driver, prefixes), group, false);

    const folders = readsClasses(driver.type) ? undefined : foldersOf(moved);
    const change = { driver, prefixes, folders };
    const allStaying = [
      ...loaded.filter(({ classFile }) => !classFile).map(({ file }) => file),
      ...group.flatMap((it) => this.#filesLeft(it)),
    ];
    const [staying] = allStaying;
    const isCertain = isKnown && group.some(({ use }) => use !== 'last');
    if (moved.length === 0) {
      const isEmpty = driver.type === 'annotation' && isKnown && !staying && !isOfPackage(driver, context.root);
      if (isEmpty && driver.origin !== 'detected') await this.#write(change, group, false);
      else if (!staying) this.#adviseOnRemovedDriver(driver);
    } else if (staying && isKnown) {
      if (driver.type === 'xml' && !this.#holdsPackages(change) && (await this.#split(group, moved, allStaying)))
        return;
      const message = `This driver reads ${pathFrom(context.root, staying)}, which stays as it is, and also ${moved[0]?.name}, which now has attributes.`;
      const hint =
        'Upgrade all its mappings in one run, delete the file if it is unused, or give the two a driver each.';
      reportBrokenDriver(context, driver, message, hint);
    } else if (staying || (folders && !isKnown) || (folders && this.#holdsPackages(change))) {
      this.#leave(change, isCertain);
    } else await this.#write(change, group, isCertain);
  }

  /** False if the two kinds of mapping cannot be told apart by namespace, or if the code is not plain enough. */
  async #split(group: Driver[], moved: MappedClass[], staying: string[]): Promise<boolean> {
    const others = this.classes.filter((it) => !moved.includes(it)).map(({ name }) => name);
    const unread = group.flatMap((it) => this.#filesLeft(it).map((file) => classOfFile(it, file)));
    const prefixes = namespacesApart(
      moved.map(({ name }) => name),
      [...others, ...unread],
    );
    const [driver] = group as [Driver];
    const { made, calls } = await this.#callOf(driver, true);
    const folders = foldersOf(moved);
    const edit = prefixes && made && splitCodeDriver(made, calls, { group, prefixes, folders, staying });
    if (!edit) return false;
    edit();
    this.switched.push(...group.flatMap((it) => prefixes.map((prefix) => ({ ...it, prefix }))));
    adviseOnScripts(this.#context, this.upgrade, folders);
    return true;
  }

  /** An attribute driver runs every PHP file under its folders. */
  #holdsPackages(change: DriverSwitch): boolean {
    return foldersGiven(change).some(
      (it) => it === this.#context.root || this.#application.sources.kindOf(join(it, 'vendor', 'autoload.php')),
    );
  }

  /** The mappings in its folders that the upgrade has not read, such as excluded ones. */
  #filesLeft(driver: Driver): string[] {
    const { type, folders = [], extension = '' } = driver;
    if (isOfPackage(driver, this.#context.root)) return [];
    if (type === 'annotation') return classesListedBy(this.#context, driver, type).map(({ file }) => file);
    return readsClasses(type) ? [] : folders.flatMap((folder) => this.#application.sources.filesIn(folder, extension));
  }

  async #write(change: DriverSwitch, group: Driver[], isCertain: boolean): Promise<void> {
    const edit = await this.#editFor(change, group);
    if (!edit) return this.#leave(change, isCertain);
    edit();
    this.switched.push(...group);
    if (!readsClasses(change.driver.type)) adviseOnScripts(this.#context, this.upgrade, foldersGiven(change));
    if (group.some(({ folders }) => !folders) && !isGedmos(change.driver))
      this.upgrade.todo({
        rule: 'mapping-driver',
        ...placeOf(this.#context, change.driver),
        message: 'This driver now reads attributes. Its folders are computed, so they could not be checked.',
        remedy: 'See that the classes in all its folders have attributes, also those of plugins and packages.',
      });
  }

  async #editFor(change: DriverSwitch, group: Driver[]): Promise<Edit | undefined> {
    const { origin } = change.driver;
    if (origin === 'laminas' || origin === 'laravel') return switchArrayDriver(this.editors, change);
    if (origin === 'symfony' || origin === 'detected') {
      // A loop in PHP writes several mappings with one line.
      const isOne = new Set(group.map(({ folders }) => folders?.join())).size === 1;
      return isOne || !change.folders ? switchSymfonyMapping(this.editors, change) : undefined;
    }
    const { made } = await this.#callOf(change.driver, change.folders !== undefined);
    return made && switchCodeDriver(made, change);
  }

  /** The call that makes a driver, if it can be changed. One that runs several times cannot get new folders. */
  async #callOf({ origin, place }: Driver, getsFolders: boolean): Promise<{ made?: CodeCall; calls: Call[] }> {
    const isCode = origin === 'pass' || origin === 'bootstrap';
    const calls = (isCode && (await this.#application.follow(place.file))?.calls) || [];
    const [call, ...repeats] = calls.filter(
      (it) => it.place.file === place.file && offsetOf(it.place.at) === offsetOf(place.at),
    );
    const driver = origin === 'pass' && call?.kind === 'new' ? call.given[0]?.made : call;
    const needsOldDriver = calls.some(
      ({ name, receiver }) => receiver?.made === driver && OLD_DRIVER_METHOD.test(name),
    );
    if (!call || needsOldDriver || (getsFolders && repeats.length > 0)) return { calls };
    return { made: await CodeCall.of(this.editors, call), calls };
  }

  #leave(change: DriverSwitch, isCertain: boolean): void {
    const [context, { driver }] = [this.#context, change];
    const remedy = whatToWrite(context, change);
    const message = `This driver ${isCertain ? 'reads' : 'may read'} mappings that have become attributes, and it cannot be changed automatically.`;
    if (isCertain)
      reportBrokenDriver(context, driver, message, `Accept this loss, and then change it by hand. ${remedy}`);
    this.upgrade.todo({ rule: 'mapping-driver', ...placeOf(context, driver), message, remedy });
  }

  #adviseOnRemovedDriver(driver: Driver): void {
    const format = REMOVED[driver.type ?? ''];
    if (!format || !driver.origin || driver.origin === 'detected') return;
    this.upgrade.todo({
      rule: 'removed-driver',
      ...placeOf(this.#context, driver),
      message: `This driver reads ${format}, which ORM 3 cannot. None of the mappings that were upgraded are its own.`,
      remedy:
        'If they are those of a package, update it and use the driver that it asks for. If there are none, remove the driver.',
    });
  }
}
