import { expect, it } from 'vitest';
import { imported } from '../support.js';
import { application } from './application.js';

const TABLES = {
  lands: "$table->id(); $table->string('code');",
  towns: "$table->id(); $table->string('land_code'); $table->string('zip');",
  inns: "$table->id(); $table->string('town_zip'); $table->string('code');",
  photos: "$table->id(); $table->morphs('subject');",
  inn_land: "$table->foreignId('inn_id'); $table->foreignId('land_id'); $table->integer('stars');",
};
const MODELS = {
  Land: `class Land extends Model {
    function inns() { return $this->hasManyThrough(Inn::class, Town::class, 'land_code', 'town_zip', 'code', 'zip'); }
    function photos() { return $this->morphMany(Photo::class, 'subject'); }
    function rated() { return $this->belongsToMany(Inn::class)->withPivot('stars'); }
  }`,
  Town: 'class Town extends Model {}',
  Inn: 'class Inn extends Model {}',
  Photo: 'class Photo extends Model { function subject() { return $this->morphTo(); } }',
};

it.each([
  ['Land', 'code', "'town_zip', 'other', 'zip'"],
  ['Town', 'land_code', "Town::class, 'other'"],
  ['Town', 'zip', "'code', 'other'"],
  ['Inn', 'town_zip', "'land_code', 'other'"],
  ['Inn', 'code', "'land_code', 'town_zip', 'code', 'zip'"],
  ['Photo', 'subject_id', "'other')"],
  ['Photo', 'subject_type', "'subject', 'other'"],
  ['InnLand', 'stars', "withPivot('other')"],
])('keeps the relations working when %s.%s is renamed', async (entity, field, code) => {
  const app = application(TABLES, MODELS);
  await imported(app);

  expect(await app.json('rename', 'field', entity, field, 'other')).toMatchObject({ exitCode: 0 });
  expect(await app.json('export')).toMatchObject({ exitCode: 0 });
  expect(app.read('app/Models/Land.php')).toContain(code);
  expect(await app.json('validate', '.')).toMatchObject({ exitCode: 0, diagnostics: [] });
});
