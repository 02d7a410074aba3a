// Other ORMs have settings on nearly every class and relation that Eloquent lacks. One loss for each kind is easier to judge.
import { type Finding, groupBy, type ScriptContext, shortName } from 'ormshift/kit';

/** `association posts / fetch` and `association tags / fetch` are of one kind, and so are all callbacks. */
const kindOf = ({ code, setting = '' }: Finding): string =>
  `${code} ${setting.replace(/^(field|association|index) \S+ \/ /, '').replace(/^(callback|listener|embedded) .*/, '$1')}`;

export async function withLossesByKind<Result>(
  context: ScriptContext,
  step: (context: ScriptContext) => Promise<Result>,
): Promise<Result> {
  const losses: Finding[] = [];
  const report = (finding: Finding): void =>
    finding.severity === 'loss' && finding.entity ? void losses.push(finding) : context.report(finding);
  const result = await step(context.with({ report }));
  for (const [kind, group] of groupBy(losses, kindOf)) {
    const [first, ...others] = group as [Finding, ...Finding[]];
    if (others.length === 0) {
      context.report(first);
      continue;
    }
    const names = others.map(({ entity = '', setting = '' }) =>
      [shortName(entity), /^(?:field|association|index|embedded|callback) (\S+)/.exec(setting)?.[1]]
        .filter(Boolean)
        .join('::'),
    );
    context.report({
      ...first,
      entity: undefined,
      setting: kind.slice(first.code.length + 1),
      message: `${first.message} The same goes for ${[...new Set(names)].join(', ')}.`,
      places: group.map(({ at, entity }) => ({ at, entity })),
    });
  }
  return result;
}
