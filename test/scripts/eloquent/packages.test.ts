import { describe, expect, it } from 'vitest';
import { findingsOf, imported } from '../support.js';
import { application, entityIn } from './application.js';

const requiring = (name) => ({
  'composer.json': JSON.stringify({ require: { 'laravel/framework': '^10.0', [name]: '*' } }),
});

describe('the packages of a Laravel application', () => {
  it.each([
    ["Features::registration(), Features::twoFactorAuthentication(['confirm' => true])", true, 0],
    ['Features::twoFactorAuthentication()', false, 0],
    ['Features::registration()', false, 0],
    ['Plan::feature()', true, 1],
  ])('asks Fortify with the features %s', async (features, hasColumn, warnings) => {
    const users = String.raw`$table->id(); if (\Laravel\Fortify\Fortify::confirmsTwoFactorAuthentication()) $table->date('confirmed');`;
    const files = {
      'config/fortify.php': String.raw`<?php use Laravel\Fortify\Features; return ['features' => [${features}]];`,
    };
    const { sql, diagnostics } = await application({ users }, {}, { files }).json('sql', '.');

    expect([sql.includes('confirmed'), diagnostics.length]).toEqual([hasColumn, warnings]);
  });

  it("follows what Pulse's migration inherits", async () => {
    const files = {
      'database/migrations/2024_02_01_000000_pulse.php': String.raw`<?php
      return new class extends Laravel\Pulse\Support\PulseMigration { function up() {
        if (!$this->shouldRun()) return;
        Schema::create('beats', fn ($table) => match ($this->driver()) { 'pgsql' => $table->uuid('a'), 'mysql' => $table->char('a', 16) });
      } };`,
    };
    expect(await application({}, {}, { files }).json('sql', '.')).toMatchObject({
      diagnostics: [],
      sql: expect.stringContaining('`a` CHAR(16)'),
    });
  });

  it("reads a relation through Concord's proxy", async () => {
    const app = application(
      { shops: '$table->id();', goods: "$table->id(); $table->foreignId('shop_id');" },
      {
        Shop: 'class Shop extends Model {}',
        ShopProxy: String.raw`class ShopProxy extends \Konekt\Concord\Proxies\ModelProxy {}`,
        Good: 'class Good extends Model { function shop() { return $this->belongsTo(ShopProxy::modelClass()); } }',
      },
    );
    expect(findingsOf(await app.json('validate', '.'))).toEqual([]);
    expect(entityIn(await imported(app), 'Good')).toMatch(/<association name="shop"[^>]* target="Shop"/);
  });

  it.each([
    ['laravel/cashier', "class User extends Model { protected $casts = ['trial_ends_at' => 'datetime']; }"],
    ['laravel/passport', "class User extends Model { protected $table = 'oauth_clients'; }"],
    [
      'plank/laravel-mediable',
      "class User extends Model { function a() { return $this->belongsToMany(User::class, 'mediables'); } }",
    ],
  ])('misses nothing that %s migrates', async (name, User) => {
    const findings = async (required) =>
      findingsOf(
        await application({ users: '$table->id();' }, { User }, { files: requiring(required) }).json('validate', '.'),
      );

    expect(await findings(name)).toEqual([]);
    expect(await findings('acme/other')).toHaveLength(1);
  });

  it('knows the attributes and the table that a trait gives', async () => {
    const app = application(
      { users: '$table->id();', notes: "$table->id(); $table->foreignId('user_id');" },
      {
        User: 'class User extends Model {}',
        Note: String.raw`class Note extends Model { use \Spatie\Tags\HasTags; protected $fillable = ['tags', 'tagz']; }`,
        Admin: String.raw`class Admin extends User { use \Parental\HasParent; function notes() { return $this->hasMany(Note::class); } }`,
      },
    );
    const { diagnostics } = await app.json('validate', '.');
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('tagz')]);
  });

  it("does not take a package's list of columns for Doctrator's", async () => {
    const list = (columns) => String.raw`<?php return ['App\Models\User' => ['columns' => [${columns}]]];`;
    const files = {
      artisan: '',
      'config/search.php': list("'born_at' => 'date'"),
      'app/Search/columns.php': list("'name', 'born_at' => 'date'"),
    };
    const result = await application({ users: '$table->id();' }, {}, { files }).json('sql', '.');
    expect(result).toMatchObject({ exitCode: 0, diagnostics: [], tables: 1 });
  });
});

it("converts a foreign key to a unique column, such as Telescope's, with a loss", async () => {
  const app = application({
    entries: "$table->id(); $table->uuid('uuid')->unique();",
    marks:
      "$table->id(); $table->uuid('entry_uuid'); $table->foreign('entry_uuid')->references('uuid')->on('entries');",
  });
  const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'doctrine-attributes', '--allow-loss');

  expect(exitCode).toBe(0);
  expect(diagnostics).toContainEqual(expect.objectContaining({ setting: 'keys to other columns' }));
  expect(app.read('app/Entity/Mark.php')).toContain('$entryUuid');
});
