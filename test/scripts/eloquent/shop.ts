// A small Laravel application for the tests of writing.
import { expect } from 'vitest';
import { workspace } from '../../support/workspace.js';

export const FIRST_MIGRATION = 'database/migrations/2099_01_01_000000_create_shop_tables.php';

const MIGRATION = `<?php

use Illuminate\\Database\\Migrations\\Migration;
use Illuminate\\Database\\Schema\\Blueprint;
use Illuminate\\Support\\Facades\\Schema;

return new class extends Migration
{
    public function up()
    {
        Schema::create('customers', function (Blueprint $table) {
            $table->id();
            $table->string('name', 80)->default('anonymous')->comment('As on the card');
            $table->string('fax')->nullable();
            $table->string('pager')->nullable()->index();
            $table->timestamps();
        });
        Schema::create('orders', function (Blueprint $table) {
            $table->id();
            $table->foreignId('customer_id')->constrained();
            $table->boolean('paid')->default(false);
            $table->timestamp('sent_at')->nullable();
            $table->timestamps();
        });
        Schema::create('coupons', function (Blueprint $table) {
            $table->id();
            $table->enum('kind', ['fixed', 'share']);
            $table->foreignId('order_id')->nullable()->constrained()->nullOnDelete();
            $table->timestamps();
        });
    }
};
`;

const model = (name, body) =>
  `<?php\n\nnamespace App\\Models;\n\nuse Illuminate\\Database\\Eloquent\\Model;\n\nclass ${name} extends Model\n{\n${body}}\n`;

const MODELS = {
  Customer: `    protected $fillable = [
        'name', // shown on invoices
        'fax',
    ];

    /** Those that count. */
    public function orders()
    {
        return $this->hasMany(Order::class)
            ->where('paid', true);
    }
`,
  Order: `    protected $casts = ['paid' => 'boolean', 'sent_at' => 'datetime'];

    public function customer()
    {
        return $this->belongsTo(Customer::class);
    }
`,
  Coupon: `    /** Where it was used. */
    public function order()
    {
        return $this->belongsTo(Order::class);
    }

    public function label()
    {
        return ucfirst($this->kind);
    }
`,
};

export const settingsFor = (constraint, driver) => ({
  'composer.json': JSON.stringify({
    require: { 'laravel/framework': constraint, 'doctrine/dbal': '^3.0' },
    autoload: { 'psr-4': { 'App\\': 'app/' } },
  }),
  '.env': `DB_CONNECTION=${driver}\n`,
});

/** Runs commands that have to succeed. Each is a list of arguments, or a text of them. */
export async function perform(app, ...commands) {
  for (const command of commands) {
    const { exitCode, stderr } = await app.run(...(Array.isArray(command) ? command : command.split(' ')));
    expect(exitCode, `${command}\n${stderr}`).toBe(0);
  }
}

export async function importedShop(constraint = '^12.0', driver = 'mysql', files = {}) {
  const models = Object.entries(MODELS).map(([name, body]) => [`app/Models/${name}.php`, model(name, body)]);
  const app = workspace({
    ...settingsFor(constraint, driver),
    [FIRST_MIGRATION]: MIGRATION,
    ...Object.fromEntries(models),
    ...files,
  });
  await perform(app, 'import .');
  return app;
}

/** The paths of the migrations, in the order in which they run. */
export const migrationsOf = (app, root = '') =>
  Object.keys(app.snapshot())
    .filter((path) => path.startsWith(`${root}database/migrations/`))
    .sort();
