import { describe, expect, it } from 'vitest';
import { fixtureWorkspace } from '../../support/workspace.js';
import { findingsOf, imported } from '../support.js';
import { application } from './application.js';

const TABLES = {
  users: '$table->id();',
  posts: "$table->id(); $table->string('title'); $table->foreignId('user_id');",
};
const USER = 'class User extends Model {}';

const withPost = (body, tables = {}, others = {}) =>
  application({ ...TABLES, ...tables }, { User: USER, Post: `class Post extends Model {\n${body} }`, ...others });

describe('validating Laravel', () => {
  it('finds nothing in a sound application, or in its project file', async () => {
    const app = fixtureWorkspace('eloquent/magazine');
    expect(await app.json('validate', '.')).toMatchObject({ exitCode: 0, diagnostics: [] });
    await imported(app);
    expect(await app.json('validate')).toMatchObject({ exitCode: 0, diagnostics: [] });
  });

  it.each([
    ['function author() { return $this->belongsTo(User::class); }', 'error UNKNOWN_COLUMN', 'author_id'],
    ['function readers() { return $this->hasMany(User::class); }', 'error UNKNOWN_COLUMN', 'post_id'],
    ['function subject() { return $this->morphTo(); }', 'error UNKNOWN_COLUMN', 'subject_type'],
    ['function fans() { return $this->morphMany(User::class, "idol"); }', 'error UNKNOWN_COLUMN', 'idol_id'],
    [
      'function others() { return $this->hasManyThrough(Post::class, User::class); }',
      'error UNKNOWN_COLUMN',
      'post_id',
    ],
    ['function readers() { return $this->belongsToMany(User::class); }', 'warning MISSING_TABLE', 'post_user'],
    ['use SoftDeletes;', 'error UNKNOWN_COLUMN', 'deleted_at'],
    ['protected $fillable = ["titel"];', 'warning UNKNOWN_COLUMN', 'titel'],
    ['protected $casts = ["is_new" => "bool"];', 'warning UNKNOWN_COLUMN', 'is_new'],
    ['protected $casts = ["title"];', 'warning UNKNOWN_COLUMN', 'has no key'],
  ])('finds the mistake in %s', async (body, finding, words) => {
    const result = await withPost(body).json('validate', '.');

    expect(findingsOf(result)).toEqual([`${finding} 3`]);
    expect(result.diagnostics[0]).toMatchObject({
      file: 'app/Models/Post.php',
      message: expect.stringContaining(words),
    });
  });

  it.each([
    'protected $fillable = ["tag_list"]; function setTagListAttribute($value) {}',
    'protected $fillable = ["tag_list"]; protected function tagList(): Casts\\Attribute { return Casts\\Attribute::make(); }',
    'protected $casts = ["is_new" => "bool"]; protected $appends = ["is_new"];',
    'protected $fillable = ["title->en"];',
    'protected $casts = ["siblings_count" => "int"]; function siblings() { return $this->hasMany(Post::class, "user_id", "user_id"); }',
    'protected $casts = ["newest" => "int"]; function scopeNewest($query) { $query->selectRaw("max(id) as newest"); }',
    'function logs() { return $this->belongsToMany(\\Acme\\Log::class); }',
  ])('finds nothing in %s', async (body) => {
    expect((await withPost(body).json('validate', '.')).diagnostics).toEqual([]);
  });

  it('accepts what a trait offers as long as one of its models has the column', async () => {
    const others = {
      Owned:
        'trait Owned { protected $fillable = ["user_id"]; function user() { return $this->belongsTo(User::class); } }',
      User: 'class User extends Model { use Owned; }',
    };
    expect(findingsOf(await withPost('use Owned;', {}, others).json('validate', '.'))).toEqual([]);
    expect(findingsOf(await withPost('', {}, others).json('validate', '.'))).toHaveLength(2);
  });

  it('finds a model without a table, unless that is in another database', async () => {
    const models = {
      Draft: 'class Draft extends Model {}',
      Old: 'class Old extends Model { protected $connection = "legacy"; }',
    };
    const { diagnostics } = await withPost('', {}, models).json('validate', '.');
    expect(diagnostics).toMatchObject([{ code: 'MISSING_TABLE', file: 'app/Models/Draft.php' }]);
  });

  it.each([
    ["$table->integer('user_id'); $table->foreign('user_id')->references('id')->on('users');", ['KEY_TYPE_MISMATCH']],
    ["$table->foreignUuid('user_id')->constrained();", ['KEY_TYPE_MISMATCH']],
    ["$table->foreignId('user_id')->constrained()->nullOnDelete();", ['BAD_JOIN_COLUMN']],
    ["$table->foreignId('user_id')->constrained();", []],
    ["$table->integer('user_id');", []],
  ])('judges the key %s', async (posts, codes) => {
    const app = withPost('function user() { return $this->belongsTo(User::class); }', { posts });
    const { diagnostics } = await app.json('validate', '.');
    expect(diagnostics).toMatchObject(codes.map((code) => ({ code, file: expect.stringContaining('migrations') })));
  });

  it('does not call a column missing that a migration may add', async () => {
    const app = withPost('protected $fillable = ["_lft"];', { posts: '$table->id(); $table->someMacro();' });
    const { diagnostics } = await app.json('validate', '.');
    expect(diagnostics.map(({ code }) => code).sort()).toEqual(['NOT_CHECKED', 'UNREAD_CODE']);
  });
});
