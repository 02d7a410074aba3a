<?php

use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Schema;

return new class extends Migration {
    public function up(): void
    {
        Schema::create('tools', function (Blueprint $table) {
            $table->id();
            $table->string('label', 40)->nullable()->default('spade')->comment('What it is called');
            $table->unsignedInteger('weight')->default(3);
            $table->string('notes')->nullable();
            $table->unsignedBigInteger('keeper_id');
            $table->unsignedBigInteger('maker_id');
            $table->string('shed', 20);
            $table->string('hook', 20);
            $table->tinyInteger('rust')->default(0);
            $table->timestamp('oiled')->nullable();
            $table->foreign('keeper_id')->references('id')->on('people')->onDelete('cascade');
            $table->foreign('maker_id', 'made_by')->references('id')->on('people');
            $table->index(['shed', 'hook']);
            $table->unique('label');
        });
        Schema::table('tools', function (Blueprint $table) {
            $table->string('label', 60)->change();
            $table->bigInteger('weight')->change();
            $table->mediumText('notes')->change();
        });
        foreach ([['rust', 'wear'], ['oiled', 'oiled_at'], ['keeper_id', 'owner_id']] as [$from, $to]) {
            Schema::table('tools', fn (Blueprint $table) => $table->renameColumn($from, $to));
        }
        Schema::table('tools', function (Blueprint $table) {
            $table->dropForeign('made_by');
            $table->dropUnique(['label']);
            $table->dropColumn('hook');
        });
        Schema::rename('people', 'gardeners');
        Schema::table('garden_beds', function (Blueprint $table) {
            $table->dropConstrainedForeignId('helper_id');
            $table->dropMorphs('owner');
            $table->renameIndex('by_source', 'source');
        });
    }
};
