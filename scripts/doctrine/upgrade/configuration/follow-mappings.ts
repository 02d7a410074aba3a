// The step `configuration`: the application's drivers and settings follow its mappings.
import type { ScriptContext, Upgrade } from 'ormshift/kit';
import { loadSettings, plannedSettings } from '../../configuration/applications.js';
import type { Driver, Settings } from '../../configuration/settings.js';
import { upgradeBootstrap } from './bootstrap.js';
import { turnOnSwitches } from './bundle-switches.js';
import { checkDrivers } from './check-drivers.js';
import { adviseOnUnknownDrivers } from './driver-advice.js';
import { Editors } from './editors.js';
import { mappedClasses } from './mapped-classes.js';
import { DriverSwitcher } from './switch-drivers.js';
import { useNumberAwareStrategy } from './underscore-strategy.js';

export async function followMappings(context: ScriptContext, upgrade: Upgrade): Promise<void> {
  const settings = await loadSettings(context);
  if (upgrade.steps.includes('mapping')) await switchDrivers(context, upgrade, settings);
  const editors = new Editors(context);
  await upgradeBootstrap(editors, upgrade);
  await editors.save();
  await turnOnSwitches(context, upgrade);
  await useNumberAwareStrategy(context, upgrade, settings);
}

async function switchDrivers(context: ScriptContext, upgrade: Upgrade, { drivers: original }: Settings): Promise<void> {
  const classes = [upgrade, ...upgrade.lenders].flatMap(mappedClasses);
  const switcher = new DriverSwitcher(new Editors(context), upgrade, classes);
  await switcher.switchAll(await atPresentPlaces(context, upgrade, original));
  await switcher.editors.save();
  const { switched } = switcher;
  if (switched.length > 0)
    checkDrivers(context, classes, { original, switched, planned: await plannedDrivers(context) });

  adviseOnUnknownDrivers(context, upgrade, original, mappedClasses(upgrade));
}

const plannedDrivers = async (context: ScriptContext): Promise<Driver[]> =>
  (await plannedSettings(context)).get(context.root)?.drivers ?? [];

/** The drivers of a file that has changed since it was read, as one that applications share does, are read again. */
async function atPresentPlaces(context: ScriptContext, upgrade: Upgrade, drivers: Driver[]): Promise<Driver[]> {
  const hasChanged = ({ place, typePlace = place, folderPlace = place }: Driver): boolean =>
    [place, typePlace, folderPlace].some(
      ({ file }) => context.exists(file) && context.readText(file) !== upgrade.originalText(file),
    );
  if (!drivers.some((it) => it.type && it.type !== 'attribute' && hasChanged(it))) return drivers;
  return [...drivers.filter((it) => !hasChanged(it)), ...(await plannedDrivers(context)).filter(hasChanged)];
}
