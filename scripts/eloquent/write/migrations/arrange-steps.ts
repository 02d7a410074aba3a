// The planner adds all foreign keys last and drops them first. A Laravel migration declares a key with its table or its
// column instead, which needs the tables in the order of their keys.
import type { MigrationStep, QualifiedName, StepOf, Table, TableForeignKey } from 'ormshift/kit';

export interface Arranged {
  steps: MigrationStep[];
  /** The keys that are declared by a step which creates a table or adds a column. */
  keysOf: Map<MigrationStep, TableForeignKey[]>;
}

export const fullName = ({ schema, name }: QualifiedName): string => (schema ? `${schema}.${name}` : name);

export const stepsOf = <Kind extends MigrationStep['kind']>(
  steps: readonly MigrationStep[],
  kind: Kind,
): StepOf<Kind>[] => steps.filter((step): step is StepOf<Kind> => step.kind === kind);

/** Each table after those that it refers to. In a cycle, the keys that may be null are the ones that have to wait. */
function inOrderOfKeys<Step extends { table: Table }>(steps: Step[]): Step[] {
  const byName = new Map(steps.map((step) => [fullName(step.table), step]));
  const [sorted, open] = [new Set<Step>(), new Set<Step>()];
  const targetsOf = ({ table }: Step, onlyRequired: boolean): Step[] =>
    table.foreignKeys
      .filter((key) => !onlyRequired || !table.columns.some((it) => it.nullable && key.columns.includes(it.name)))
      .flatMap((key) => byName.get(fullName(key.target)) ?? []);
  const needsOpenTable = (start: Step): boolean => {
    const needed = new Set([start]);
    for (const step of needed) if (!sorted.has(step)) for (const next of targetsOf(step, true)) needed.add(next);
    return [...needed].some((step) => open.has(step));
  };
  const visit = (step: Step): void => {
    if (sorted.has(step) || open.has(step)) return;
    open.add(step);
    targetsOf(step, true).forEach(visit);
    for (const next of targetsOf(step, false)) if (!needsOpenTable(next)) visit(next);
    open.delete(step);
    sorted.add(step);
  };
  steps.forEach(visit);
  return [...sorted];
}

export function arrange(planned: readonly MigrationStep[]): Arranged {
  const creations = inOrderOfKeys(stepsOf(planned, 'createTable'));
  const drops = inOrderOfKeys(stepsOf(planned, 'dropTable')).reverse();
  const queues: Record<string, MigrationStep[] | undefined> = { createTable: [...creations], dropTable: [...drops] };
  const steps = withoutEmptyFills(planned).map((step) => queues[step.kind]?.shift() ?? step);

  const placesOf = (list: { table: Table }[]): Map<string, number> =>
    new Map(list.map(({ table }, position) => [fullName(table), position]));
  const [createdAt, droppedAt] = [placesOf(creations), placesOf(drops)];
  const moving = new Set(steps.flatMap(movedColumnsOf));
  const leadsToSettled = ({ target, references }: TableForeignKey): boolean =>
    references.every((column) => !moving.has(`${fullName(target)}.${column}`));
  const additions = new Map(stepsOf(steps, 'addColumn').map((it) => [`${fullName(it.table)}.${it.column.name}`, it]));
  const changed = new Set(stepsOf(steps, 'changeColumn').map((it) => `${fullName(it.table)}.${it.after.name}`));

  const keysOf: Arranged['keysOf'] = new Map();
  const isAbsorbed = (step: MigrationStep): boolean => {
    if ((step.kind !== 'addForeignKey' && step.kind !== 'dropForeignKey') || !leadsToSettled(step.key)) return false;
    const [own, target] = [fullName(step.table), fullName(step.key.target)];
    if (step.kind === 'dropForeignKey') return (droppedAt.get(own) ?? NaN) <= (droppedAt.get(target) ?? Infinity);
    const [position, column] = [createdAt.get(own), `${own}.${step.key.columns.join()}`];
    const creation =
      position !== undefined && (createdAt.get(target) ?? -1) <= position ? creations[position] : undefined;
    const host = creation ?? (changed.has(column) ? undefined : additions.get(column));
    if (host) keysOf.set(host, [...(keysOf.get(host) ?? []), step.key]);
    return host !== undefined;
  };
  return { steps: steps.filter((step) => !isAbsorbed(step)), keysOf };
}

/** The columns that a foreign key cannot lead to all through the migration. */
function movedColumnsOf(step: MigrationStep): string[] {
  const inTable = (table: Table, names: string[]): string[] => names.map((name) => `${fullName(table)}.${name}`);
  if (step.kind === 'changeColumn') return inTable(step.table, [step.after.name]);
  if (step.kind === 'addPrimaryKey' || step.kind === 'dropPrimaryKey')
    return inTable(step.table, step.table.primaryKey);
  if ('index' in step)
    return inTable(
      step.table,
      step.index.parts.map(({ column }) => column),
    );
  return 'column' in step ? inTable(step.table, [step.column.name]) : [];
}

/** Without a value for the existing rows, nothing is gained by adding a required column as nullable first. */
function withoutEmptyFills(steps: readonly MigrationStep[]): MigrationStep[] {
  const unfilled = stepsOf(steps, 'fillColumn').filter(({ value }) => value === undefined);
  const fillOf = (table: Table, name: string): StepOf<'fillColumn'> | undefined =>
    unfilled.find((fill) => fill.table === table && fill.column.name === name);
  const isNew = (table: Table, name: string): boolean =>
    steps.some((step) => step.kind === 'addColumn' && step.table === table && step.column.name === name);
  return steps.flatMap((step) => {
    if (step.kind === 'addColumn')
      return { ...step, column: fillOf(step.table, step.column.name)?.column ?? step.column };
    const name = step.kind === 'fillColumn' ? step.column.name : step.kind === 'changeColumn' ? step.after.name : '';
    return name && 'table' in step && fillOf(step.table, name) && isNew(step.table, name) ? [] : step;
  });
}
