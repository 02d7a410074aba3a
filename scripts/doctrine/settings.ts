// What the scripts take from the table in config/doctrine.settings.xml.
import { type Setting, settingsOf } from 'ormshift/kit';

/** `owners` are elements of the model, such as `field`, or attribute classes, such as `Column`. `*` is any. */
export const doctrineSettings = (owners: string): readonly Setting[] => settingsOf('doctrine', owners);

export const firstReleaseOf = ({ since = '2.0' }: Setting): number[] => since.split('.').map(Number);

/** Whether it is written only where the application's release reads it. */
export const isOfOrm3 = ({ since }: Setting): boolean => Number(since) >= 3;

/** The settings of a column that Doctrine reads and never writes. */
export const READ_ONLY_COLUMN = { insertable: false, updatable: false };
