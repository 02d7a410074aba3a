// A database may have parts that no model holds, such as checks and triggers. Most statements leave those alone.
import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import { rebuiltTables } from '../../migration/sql/sqlite.js';
import type { SqlScript, SqlStep } from '../../migration/sql/script.js';
import type { Plan } from '../../migration/steps.js';
import type { DialectName } from '../../syntax/sql/dialects.js';

const UNHELD = /^(.*?): The model cannot hold (.*), so /s;
const TRIGGER = /^The (trigger .*) is not part of the model/s;
const VIEW = /^The (?:view|foreign table|virtual table) (.*) is not part of the model/s;

export class UnheldParts {
  /** An entity may be mapped to one of these, and then needs no table. */
  readonly views = new Set<string>();
  private readonly parts: { table: string; what: string }[] = [];
  private readonly triggers: string[] = [];

  /** Notes what reading a database reports. That is no loss unless a step removes the part. */
  watch(report: Report): Report {
    return (finding: Finding) => {
      const [, table, what = ''] = (finding.code === 'LOST_SETTING' && UNHELD.exec(finding.message)) || [];
      const trigger = finding.code === 'IGNORED_OBJECT' && TRIGGER.exec(finding.message)?.[1];
      if (trigger) this.triggers.push(`the ${trigger}, if it is on one of these tables`);
      const view = finding.code === 'IGNORED_OBJECT' && VIEW.exec(finding.message)?.[1];
      if (view) this.views.add(view);
      if (table !== undefined) this.parts.push({ table, what });
      report(finding);
    };
  }

  /** Marks the steps that state a table or a column anew, and so drop such parts. `script` is the SQL of `plan`. */
  markLosses(plan: Plan, script: SqlScript, dialect: DialectName): void {
    const mark = (step: SqlStep | undefined, lost: readonly string[]): void => {
      if (step && lost.length > 0)
        step.loss = [step.loss, `This drops what the model cannot hold: ${lost.join('; ')}.`].filter(Boolean).join(' ');
    };
    if (dialect === 'sqlite') {
      const names = [...rebuiltTables(plan)].map((table) => plan.formerTables.get(table)?.name);
      const lost = this.parts
        .filter(({ table }) => names.includes(table))
        .map(({ table, what }) => `${what} in ${table}`);
      mark(
        script.steps.find(({ kind }) => kind === 'rebuildTables'),
        [...lost, ...this.triggers],
      );
    }
    for (const [position, step] of dialect === 'mysql' ? plan.steps.entries() : []) {
      if (step.kind !== 'changeColumn') continue;
      const own = this.parts.filter(({ table }) => table === plan.formerTables.get(step.table)?.name);
      mark(
        script.steps[position],
        own.map(({ what }) => what).filter((what) => what.endsWith(` on ${step.before.name}`)),
      );
    }
  }
}
