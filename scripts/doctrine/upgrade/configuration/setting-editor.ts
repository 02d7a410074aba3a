// What the editors of YAML, XML and PHP configuration have in common.

export type SettingValue = string | boolean | { [key: string]: SettingValue };

/** A setting of a file: its key, and the offset of its node. */
export interface Spot {
  key: string;
  offset: number;
}

/** A change that is known to be possible and is not made yet, so that several can be made together or not at all. */
export type Edit = () => void;

/** Each method gives `undefined` where the file is written in a way that it cannot change with certainty. */
export interface SettingEditor {
  /** Gives the setting another value, another key, or both. */
  replace(spot: Spot, change: { key?: string; value?: SettingValue }): Edit | undefined;
  /** Adds an entry to the setting. */
  addInside(spot: Spot, key: string, value: SettingValue): Edit | undefined;
  /** Adds a setting next to this one. */
  addBeside(spot: Spot, key: string, value: SettingValue): Edit | undefined;
  /** Plans the file with all its changes. */
  save(): Promise<void> | void;
}

export const together = (edits: (Edit | undefined)[]): Edit | undefined =>
  edits.includes(undefined) ? undefined : () => edits.forEach((edit) => edit?.());

export const nested = (keys: string[], value: SettingValue): SettingValue =>
  keys.reduceRight((inner, key) => ({ [key]: inner }), value);
