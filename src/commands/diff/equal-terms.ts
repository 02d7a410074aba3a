// Mapping files that were copied out of their application are read against the other side's classes and settings.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { withEntities } from '../../model/entities.js';
import { withExtension } from '../../pipeline/run/application.js';
import { byApplication } from '../../pipeline/run/applications.js';
import { modelsByOrm } from '../../pipeline/read/load-model.js';
import type { Run } from '../../pipeline/run/run.js';
import { enter, type Side } from './side.js';

const hasClasses = ({ application }: Side): boolean => withExtension(application.allFiles(), ['php']).length > 0;

export async function onEqualTerms(run: Run, before: Side, after: Side): Promise<[Side, Side]> {
  const complete = async (side: Side, other: Side): Promise<Side> => {
    const isWhole = existsSync(join(side.application.root, 'composer.json'));
    const strategy = (await strategyOf(run, side)) ?? (isWhole ? undefined : await strategyOf(run, other));
    return {
      ...side,
      application: hasClasses(side) || !hasClasses(other) ? side.application : other.application,
      options: { ...side.options, ...(strategy && { 'naming-strategy': strategy }) },
    };
  };
  return [await complete(before, after), await complete(after, before)];
}

async function strategyOf(run: Run, side: Side): Promise<string | undefined> {
  enter(run, side);
  const [share, another] = await byApplication(run, side.modules);
  if (!share || another) return undefined;
  const empty = side.modules.map((module) => withEntities(module, []));
  return (await modelsByOrm(share.run, empty)).map(({ context }) => context.options['naming-strategy']).find(Boolean);
}
