// Holds back the findings of reading until the leftovers are known, because mistakes in those must not stop a run.
import type { Format } from '../../config/configuration.js';
import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import { placedEntities, type Placed } from '../../model/entities.js';
import { type Element, element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import type { Run } from '../run/run.js';
import type { FoundModule } from '../../kit/script-api.js';

export class HeldFindings {
  private held: { format: string; finding: Finding; route: Report }[] = [];

  constructor(private readonly run: Run) {}

  /** Holds what is meant for `route`. */
  reportFor({ name: format }: Format, route: Report): Report {
    return (finding) => void this.held.push({ format, finding, route });
  }

  /** Modules with a nameless entity for each mapping file that had an error and gave no entity. */
  standInsFor(format: Format, found: readonly FoundModule[], imported: readonly Element[]): Module[] {
    const errors = this.held.filter((it) => it.format === format.name && it.finding.severity === 'error');
    if (format.type !== 'directory' || errors.length === 0) return [];
    const broken = new Set(errors.map(({ finding }) => this.fileOf(finding)));
    for (const { file } of placedEntities(imported)) broken.delete(file);
    return found.flatMap(({ path, files }) => {
      const entities = files.filter((file) => broken.has(file)).map((_file) => element('entity', { _file }));
      return entities.length > 0 ? [element('module', { path, format: format.name }, entities)] : [];
    });
  }

  /** Forgets what is about the files that hold only `leftovers`. */
  drop(leftovers: readonly Placed[], kept: readonly Element[]): void {
    const files = new Set(leftovers.map(({ format, file }) => `${format} ${file}`));
    if (files.size === 0) return;
    for (const { format, file } of placedEntities(kept)) files.delete(`${format} ${file}`);
    this.held = this.held.filter(({ format, finding }) => !files.has(`${format} ${this.fileOf(finding)}`));
  }

  /** Each format is read by itself, so it takes an entity of another format for a target that nothing defines. */
  dropFoundTargets(kept: readonly Module[]): void {
    const definitions = groupBy(placedEntities(kept), ({ name }) => name);
    const isElsewhere = (name: string, format: string): boolean =>
      definitions
        .get(name)
        ?.some((it) => it.format !== format && this.run.format(it.format).orm === this.run.format(format).orm) ?? false;
    this.held = this.held.filter(
      ({ format, finding: { code, severity, classes } }) =>
        code !== 'UNKNOWN_TARGET' || severity !== 'warning' || !classes?.every((name) => isElsewhere(name, format)),
    );
  }

  release(): void {
    for (const { finding, route } of this.held.splice(0)) route(finding);
  }

  private fileOf({ at, file }: Finding): string | undefined {
    return this.run.documents.sourceAt(at)?.path ?? file;
  }
}
