<?php

use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Schema;

return new class extends Migration {
    public function up(): void
    {
        DB::statement(<<<'SQL'
            CREATE TABLE seeds (
                id integer NOT NULL PRIMARY KEY,
                name varchar(50) NOT NULL DEFAULT 'bean',
                stock numeric(7, 2),
                sown date,
                spare text,
                UNIQUE (name)
            )
            SQL);
        DB::statement('ALTER TABLE seeds ADD COLUMN parent integer, ADD FOREIGN KEY (parent) REFERENCES seeds (id) ON DELETE SET NULL');
        DB::statement('ALTER TABLE seeds DROP COLUMN spare, ALTER COLUMN name DROP DEFAULT');
        DB::statement('ALTER TABLE seeds RENAME COLUMN sown TO sown_on');
        DB::statement(sprintf('CREATE INDEX %s ON seeds (%s)', 'by_day', implode(', ', ['sown_on', 'name'])));
        DB::statement('CREATE INDEX by_stock ON seeds (stock)');
        if (DB::getDriverName() === 'pgsql') {
            DB::unprepared('ALTER TABLE seeds ALTER COLUMN stock TYPE bigint USING stock::bigint, ALTER stock SET NOT NULL; DROP INDEX by_stock');
            DB::statement('CREATE UNIQUE INDEX by_lower_name ON seeds (lower(name)) WHERE parent IS NULL');
            DB::statement('ALTER TABLE garden_beds DROP CONSTRAINT garden_beds_state_check');
            DB::statement("ALTER TABLE garden_beds ADD CONSTRAINT states CHECK (state IN ('draft', 'open', 'fallow'))");
        } else {
            DB::statement('ALTER TABLE `seeds` CHANGE `stock` `packets` BIGINT UNSIGNED NOT NULL AFTER id, DROP INDEX by_stock');
            DB::statement("ALTER TABLE garden_beds MODIFY state ENUM('draft', 'open', 'fallow') NOT NULL DEFAULT 'open'");
            DB::statement('ALTER TABLE tools ADD FULLTEXT search(notes)');
        }
        DB::statement('ALTER TABLE seeds RENAME TO packets');
    }
};
