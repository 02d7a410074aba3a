<?php

use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Schema;

class CreateTables extends Migration
{
    const STATES = ['draft', 'open', 'closed'];

    protected $prefix = 'garden';

    public function up()
    {
        Schema::create('people', function (Blueprint $table) {
            $table->id();
            $table->string('name', 80)->index();
            $table->string('email')->unique()->index();
            $table->char('country', 2)->default('NZ')->comment('ISO 3166');
            $table->rememberToken();
            $table->timestampsTz(3);
            $table->softDeletes();
        });
        Schema::create("{$this->prefix}_beds", function (Blueprint $table) {
            $table->increments('id');
            $table->foreignId('person_id')->nullable()->constrained()->nullOnDelete()->cascadeOnUpdate();
            $table->foreignId('helper_id')->constrained('people')->nullable();
            $table->enum('state', self::STATES)->default(self::STATES[0]);
            $table->nullableMorphs('owner');
            $table->uuidMorphs('source', 'by_source');
            $this->addSizes($table, 'width', 'depth');
            $table->index(['state', 'width']);
        });
        Schema::create('samples', static function ($table) {
            foreach (['tiny', 'small', 'medium', 'big'] as $index => $size) {
                $table->{$size.'Integer'}($size)->default($index - 1);
                $table->{'unsigned'.ucfirst($size).'Integer'}("{$size}_count")->nullable($index % 2 === 0);
            }
            collect(['tinyText', 'text', 'mediumText', 'longText', 'json', 'jsonb', 'binary', 'uuid', 'date', 'year', 'time'])
                ->each(fn ($type) => $table->$type('a_'.strtolower($type))->nullable());
            $table->float('ratio');
            $table->float('share', 5, 3);
            $table->double('mass')->default(1.5);
            $table->decimal('price');
            $table->boolean('is_dry')->default(false);
            $table->ipAddress('visitor');
            $table->macAddress('device');
            $table->dateTime('taken_at', 6)->useCurrent();
            $table->timestamp('seen_at')->default(DB::raw('CURRENT_TIMESTAMP'));
            $table->integer('twice')->storedAs('small * 2');
            $table->primary(['tiny', 'small']);
        });
    }

    private function addSizes(Blueprint $table, string ...$names): void
    {
        for ($i = 0; $i < count($names); $i++) {
            $table->decimal($names[$i], 6 + $i, 1)->default(0);
        }
    }
}
