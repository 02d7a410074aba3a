// The drivers for the mappings of Composer packages. Gedmo's entities have attributes as well as annotations.
import type { Driver } from '../../configuration/settings.js';
import type { DriverSwitch } from './driver-switch.js';
import { isInVendor } from './editors.js';

const GEDMO = /[\\/]gedmo[\\/]doctrine-extensions[\\/]/;

export const isOfPackage = ({ folders = [] }: Driver, root: string): boolean =>
  folders.length > 0 && folders.every((folder) => isInVendor(folder, root));

export const isGedmos = ({ folders = [], prefix = '' }: Driver): boolean =>
  /^Gedmo\b/.test(prefix) || (folders.length > 0 && folders.every((folder) => GEDMO.test(folder)));

/** Gedmo 3 moved its classes from lib/Gedmo to src. */
export function gedmoSwitch(driver: Driver, prefixes: string[]): DriverSwitch {
  const folders = driver.folders?.map((folder) =>
    folder.replace(/(doctrine-extensions[\\/])lib([\\/]Gedmo)?\b/, '$1src'),
  );
  return { driver, prefixes, folders: folders?.join() === driver.folders?.join() ? undefined : folders };
}
