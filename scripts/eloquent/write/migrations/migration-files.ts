// Names new migrations so that they run after all others, and prints their classes.
import { basename, join } from 'node:path';
import { claim, type MigrationStep, type ScriptContext } from 'ormshift/kit';
import { studly } from '../../inflector.js';
import { indented } from '../php-code.js';
import type { Target } from '../target.js';
import { tableName } from './table-code.js';

const STAMP = /^(\d{4})_(\d\d)_(\d\d)_(\d\d)(\d\d)(\d\d)_/;
const LONGEST_TITLE = 80;

const stampOf = (seconds: number): string =>
  new Date(seconds * 1000).toISOString().slice(0, 19).replace(/[-T]/g, '_').replaceAll(':', '');

export class MigrationFiles {
  readonly #titles: Set<string>;
  #last: string;
  #seconds: number;

  /** @param others The migrations that the folder holds, beside those of the application. */
  constructor(
    private readonly context: ScriptContext,
    private readonly target: Target,
    private readonly folder: string,
    time: Date,
    others: readonly string[] = [],
  ) {
    const names = [...target.files, ...others]
      .filter((file) => file.endsWith('.php'))
      .map((file) => basename(file, '.php'));
    this.#titles = new Set(names.map((name) => name.replace(STAMP, '').toLowerCase()));
    this.#last = names.toSorted().at(-1) ?? '';
    const [year = 0, month = 0, ...rest] = STAMP.exec(this.#last)?.slice(1).map(Number) ?? [];
    this.#seconds = Math.max(Math.floor(time.getTime() / 1000), Date.UTC(year, month - 1, ...rest) / 1000 + 1);
  }

  /** Plans the next migration, and gives its path. */
  add(description: string, up: string[], down: string[]): string {
    const words = description
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '_')
      .slice(0, LONGEST_TITLE)
      .replace(/^[_\d]+|_$/g, '');
    // Older releases derive a class from the title, so no two may share one.
    const title = claim(this.#titles, words || 'update_tables');
    const stamp = stampOf(this.#seconds++);
    // A name that does not start with a date may sort after every date.
    const start = stamp > this.#last ? stamp : `${this.#last}_${stamp}`;
    const path = join(this.folder, `${start}_${title}.php`);
    this.context.write(path, classOf(studly(`${start}_${title}`.split('_').slice(4).join('_')), up, down, this.target));
    return path;
  }
}

function classOf(name: string, up: string[], down: string[], { release }: Target): string {
  const code = [...up, ...down].join('\n');
  const imports = [
    'Illuminate\\Database\\Migrations\\Migration',
    code.includes('(Blueprint $table)') && 'Illuminate\\Database\\Schema\\Blueprint',
    code.includes('DB::') && 'Illuminate\\Support\\Facades\\DB',
    code.includes('Schema::') && 'Illuminate\\Support\\Facades\\Schema',
  ];
  const method = (method: string, body: string[]): string[] =>
    indented([`public function ${method}()${release.isAtLeast(10) ? ': void' : ''}`, '{', ...indented(body), '}']);
  const isAnonymous = release.isAtLeast(9);
  return [
    '<?php',
    '',
    ...imports.flatMap((it) => (it ? `use ${it};` : [])),
    '',
    isAnonymous ? 'return new class extends Migration' : `class ${name} extends Migration`,
    '{',
    ...method('up', up),
    '',
    ...method('down', down),
    isAnonymous ? '};' : '}',
    '',
  ].join('\n');
}

/** What `artisan make:migration` would be told, such as `add_slug_to_posts_table`. */
export function titleOf(steps: readonly MigrationStep[], target: Target): string {
  const main = steps.filter(({ kind }) => /^(create|add|rename|change|drop)(Table|Column)$/.test(kind));
  const tables = [
    ...new Set((main.length > 0 ? main : steps).flatMap((it) => ('table' in it ? tableName(it.table, target) : []))),
  ];
  const [first, ...others] = main;
  const subject =
    tables.length > 3 || tables.length === 0
      ? 'tables'
      : `${tables.join('_and_')}_table${tables.length > 1 ? 's' : ''}`;
  if (first && main.every(({ kind }) => kind === first.kind) && first.kind.endsWith('Table'))
    return `${first.kind.replace('Table', '')}_${subject}`;
  if (others.length === 0 && first?.kind === 'addColumn') return `add_${first.column.name}_to_${subject}`;
  if (others.length === 0 && first?.kind === 'dropColumn') return `drop_${first.column.name}_from_${subject}`;
  if (others.length === 0 && first?.kind === 'renameColumn') return `rename_${first.from}_in_${subject}`;
  return steps.every(({ kind }) => kind === 'addForeignKey') ? `add_foreign_keys_to_${subject}` : `update_${subject}`;
}
