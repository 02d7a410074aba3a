import type { Format } from '../../config/configuration.js';
import type { Element } from '../../tree/element.js';
import { type Definitions, readDefinitions, refuseIfEmpty, reportLeftBehind } from '../read/read-definitions.js';
import type { Leftover } from '../read/set-aside.js';
import { byApplication, type Share } from '../run/applications.js';
import type { Run } from '../run/run.js';
import { convertibleTo, isConvertedTo } from '../translate/stores.js';
import { convertedAlready } from './converted-already.js';
import { oneDefinitionEach } from './one-definition-each.js';
import { reportUnconverted } from './report-overwrites.js';

export interface Sources extends Share {
  /** The `modules` with one definition for each class. */
  sources: Element[];
}

interface Reading {
  from?: string;
  /** The formats to scan for, where `from` does not say. */
  formats?: readonly Format[];
  /** Whether the definitions of a format are left in it, so that they lose nothing. */
  stays?: (format: string) => boolean;
  /** Whether the command removes this leftover itself, so that the user need not be told to. */
  removes?: (leftover: Leftover) => boolean;
}

/** Reads what a conversion to `target` starts from, for each application. */
export async function readSources(
  run: Run,
  target: Format,
  { from, formats = run.formatsToRead(from), stays, removes }: Reading,
): Promise<{ definitions: Definitions; applications: Sources[] }> {
  const definitions = await readDefinitions(run, formats, run.report, {
    conversion: { target, convertedAlready: (pairs) => convertedAlready(run, target, pairs) },
  });
  const leftovers = definitions.leftovers.filter((it) => !removes?.(it));
  reportUnconverted(run, target, definitions.modules, leftovers);
  refuseIfEmpty(run, definitions);
  const applications = [];
  for (const share of await byApplication(run, convertibleTo(run, definitions.modules, target)))
    applications.push({ ...share, ...(await oneDefinitionEach(share.run, share.modules, target)) });
  run.summarize(applications.flatMap(({ sources }) => sources));
  const overruled = applications.flatMap((application) => application.overruled);
  reportLeftBehind(
    run,
    definitions,
    (format, file) =>
      isConvertedTo(run, format, target) &&
      !stays?.(format) &&
      !overruled.some((it) => it.format === format && it.file === file),
  );
  return { definitions, applications };
}
