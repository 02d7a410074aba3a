// A Laravel application of any size. As in real ones, a table has one model and about eight migrations.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MIGRATIONS_PER_TABLE = 8;

const migration = (up: string, down: string): string => `<?php

use Illuminate\\Database\\Migrations\\Migration;
use Illuminate\\Database\\Schema\\Blueprint;
use Illuminate\\Support\\Facades\\DB;
use Illuminate\\Support\\Facades\\Schema;

return new class extends Migration
{
    public function up(): void
    {
        ${up}
    }

    public function down(): void
    {
        ${down}
    }
};
`;

const model = (number: number): string => `<?php

namespace App\\Models;

use Illuminate\\Database\\Eloquent\\Model;

class Part${number} extends Model
{
    protected $table = 'parts_${number}';
    protected $casts = ['is_active' => 'boolean'];

    public function owner()
    {
        return $this->belongsTo(Part${Math.max(0, number - 1)}::class);
    }
}
`;

function stepOf(number: number, step: number): string {
  const name = `parts_${number}`;
  const block = (method: string, ...lines: string[]): string =>
    `Schema::${method}('${name}', function (Blueprint $table) {${lines.map((line) => `\n            $table->${line};`).join('')}\n        });`;
  const steps = [
    block(
      'create',
      'id()',
      "string('title', 120)->unique()",
      "text('summary')->nullable()",
      "decimal('price', 10, 2)->default(0)",
      "boolean('is_active')->default(true)",
      'timestamps()',
    ),
    block('table', `foreignId('owner_id')->nullable()->constrained('parts_${Math.max(0, number - 1)}')`),
    `if (!Schema::hasColumn('${name}', 'code')) ${block('table', "string('code')->nullable()->after('title')")}`,
    block('table', "string('title', 200)->change()"),
    `foreach (DB::table('${name}')->get() as $row) DB::table('${name}')->where('id', $row->id)->update(['code' => $row->title]);`,
    block('table', "renameColumn('summary', 'description')"),
    block('table', "index(['code', 'is_active'])", 'softDeletes()'),
    `DB::statement('ALTER TABLE ${name} MODIFY price DECIMAL(12, 2) NOT NULL');`,
  ];
  return migration(steps[step] ?? '', block('table', "dropColumn('code')"));
}

export function writeLaravel(folder: string, migrations: number): void {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const manifest = { require: { 'laravel/framework': '^12.0' }, autoload: { 'psr-4': { 'App\\': 'app/' } } };
  write('composer.json', JSON.stringify(manifest));
  write('.env.example', 'DB_CONNECTION=mysql\n');
  const tables = Math.ceil(migrations / MIGRATIONS_PER_TABLE);
  for (let number = 0; number < tables; number++) write(`app/Models/Part${number}.php`, model(number));
  for (let count = 0; count < migrations; count++) {
    const name = `2024_01_01_${String(count).padStart(6, '0')}_step.php`;
    write(`database/migrations/${name}`, stepOf(count % tables, Math.floor(count / tables)));
  }
}
