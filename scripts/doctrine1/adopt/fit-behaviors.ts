// What the behaviors of Doctrine 1 need of the tables that are there.
import {
  assign,
  fieldFor,
  type Fitter,
  type Fitting,
  nameOf,
  needsReshape,
  obstacle,
  partsOf,
  reportLoss,
  textOf,
  translationsInTable,
  treeWithLevel,
  versionsInTable,
} from 'ormshift/kit';

const BOUNDS = { left: 'lft', right: 'rgt' };
const TREE_TYPES = { left: 'integer(4)', right: 'integer(4)', level: 'integer(2)' };

export const FITTERS: Record<string, Fitter> = {
  '@NESTED_SET'(fitting) {
    const misnamed = Object.entries(BOUNDS).filter(([role, name]) => fitting.setting(role) !== name);
    const reason = 'NestedSet needs the columns to be called lft and rgt.';
    if (misnamed.some(([, name]) => fieldFor(fitting.entity, name))) return obstacle(reason);
    if (misnamed.length > 0 && !fitting.mayReshape) return needsReshape(reason);
    const hasLevel = fitting.setting('level') !== undefined;
    const found = treeWithLevel(fitting);
    if (found) return found;
    for (const [role, name] of misnamed) renameColumn(fitting, role, name);
    for (const [role, type] of Object.entries(TREE_TYPES))
      if (hasLevel || role !== 'level') reportType(fitting, role, type);
  },
  '@TRANSLATABLE': translationsInTable,
  '@VERSIONABLE': versionsInTable,
};

function renameColumn(fitting: Fitting, role: string, name: string): void {
  const before = fitting.setting(role);
  // Versionable's table has a copy of the column, which must be renamed too.
  const versions = partsOf(fitting.entity, 'behavior').find((one) => nameOf(one) === '@VERSIONABLE');
  for (const table of [fitting.entity, fitting.dependent(textOf(versions, 'table') ?? '')?.from]) {
    const field = fieldFor(table, before);
    if (field) assign(field, { name, column: name });
    const parts = partsOf(table, 'index').flatMap((index) => partsOf(index, 'index-column'));
    for (const part of parts.filter((one) => nameOf(one) === before)) part.attributes.name = name;
  }
  fitting.set({ [role]: name });
  fitting.migrate(`The column ${before} becomes ${name}.`, 'Rename it.');
}

function reportType(fitting: Fitting, role: string, type: string): void {
  const { context, entity } = fitting;
  const node = fieldFor(entity, fitting.setting(role));
  const { type: had, nullable, unsigned, default: value } = node?.attributes ?? {};
  if (had === type && nullable === 'true' && !unsigned && value === undefined) return;
  const message = `NestedSet declares ${fitting.setting(role)} as a nullable ${type} without a default.`;
  if (fitting.mayReshape) fitting.migrate(message, 'Let a migration change it.');
  else reportLoss(context, { entity, node, setting: 'type', message });
}
