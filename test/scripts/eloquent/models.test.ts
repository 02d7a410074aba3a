import { describe, expect, it } from 'vitest';
import { classFor, naming, pivotTableOf } from '../../../scripts/eloquent/conventions.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { findingsOf, imported } from '../support.js';
import { application, brief, entityIn } from './application.js';

const ID = '$table->id();';
const POSTS = { posts: `${ID} $table->string('title'); $table->integer('rank');` };

const postOf = async (code, options, others = {}) =>
  entityIn(await imported(application(POSTS, { Post: code, ...others }, options)), 'Post');

describe('a Laravel application', () => {
  it('is imported, checked and exported without a change', async () => {
    const app = fixtureWorkspace('eloquent/magazine');
    await imported(app);
    const before = app.snapshot();

    expect(await app.run('check')).toMatchObject({ exitCode: 0, stderr: '' });
    expect(await app.json('export')).toMatchObject({ exitCode: 0, files: [] });
    expect(app.snapshot()).toEqual(before);
  });

  it('has an entity for each table and for each model', async () => {
    const project = await imported(fixtureWorkspace('eloquent/magazine'));

    expect(brief(project).match(/(?<=<entity name=")\w+" table="\w+/g)).toEqual([
      'Article" table="articles',
      'ArticleTag" table="article_tag',
      'Comment" table="comments',
      'Country" table="countries',
      'Editor" table="users',
      'PasswordReset" table="password_resets',
      'Profile" table="profiles',
      'Tag" table="tags',
      'User" table="users',
    ]);
    expect(entityIn(project, 'PasswordReset')).toContain('[model=false]');
    expect(entityIn(project, 'Editor')).not.toContain('<field');
  });

  it('shows a change of a model as a difference', async () => {
    const app = fixtureWorkspace('eloquent/magazine');
    await imported(app);
    app.edit('app/Models/Article.php', "'decimal:2'", "'float'");

    const { exitCode, stderr } = await app.run('check');
    expect(exitCode).toBe(1);
    expect(stderr).toMatch(/OUT_OF_STEP: App\\Models\\Article: field fee .*"decimal:2".*"float"/);
  });
});

describe('the names that Laravel derives', () => {
  it.each([
    ['Person', 'people'],
    ['SalesPerson', 'sales_people'],
    ['UserFeedback', 'user_feedback'],
    ['APIKey', 'a_p_i_keys'],
    ['S3Storage', 's3_storages'],
    ['StandaloneRedis', 'standalone_redis'],
    ['Status', 'statuses'],
    ['Category', 'categories'],
    ['Media', 'media'],
  ])('gives %s the table %s', (name, table) => {
    expect(naming.table(`App\\${name}`)).toBe(table);
  });

  it('names a pivot model and a table without a model in the singular', () => {
    expect([pivotTableOf('App\\RoleUsers'), classFor('failed_jobs'), classFor('2fa_codes')]).toEqual([
      'role_user',
      'FailedJob',
      '_2faCode',
    ]);
  });

  it('looks up the whole name before Laravel 5.8', async () => {
    const models = { UserFeedback: 'class UserFeedback extends Model {}' };
    expect(brief(await imported(application(POSTS, models, { version: 5 })))).toContain('table="user_feedbacks"');
  });
});

describe('the settings of a model', () => {
  it('come from its parents and traits', async () => {
    const post = await postOf(
      `class Post extends Base { use Ranked; const DELETED_AT = 'gone_at';
        protected function casts(): array { return [...parent::casts(), 'title' => 'encrypted']; } }`,
      {},
      {
        Base: `class Base extends Model { use SoftDeletes; const UPDATED_AT = null; protected $hidden = ['rank'];
          protected function casts(): array { return ['id' => 'string']; } }`,
        Ranked: `trait Ranked { function initializeRanked() { $this->mergeFillable(['rank']); $this->casts['rank'] = 'int'; } }`,
      },
    );

    expect(post).toContain('generator="IDENTITY">[cast=string]');
    expect(post).toContain('length="255">[cast=encrypted]');
    expect(post).toContain('type="integer">[cast=int][fillable=true][hidden=true]');
    expect(post).toContain('<behavior name="timestamps">[created=created_at]</behavior>');
    expect(post).toContain('<behavior name="soft-deletes">[deleted=gone_at]</behavior>');
  });

  it('leave out a base class that has no table', async () => {
    const models = { Post: 'class Post extends Base {}', Base: 'class Base extends Model {}' };
    expect(entityIn(await imported(application(POSTS, models)), 'Base')).toBeUndefined();
  });

  it.each([
    ["protected $table = 'posts';", {}],
    ["const NAME = 'post'; protected $table = self::NAME . 's';", {}],
    ["function getTable() { return 'posts'; }", {}],
    [
      "function __construct(array $values = []) { parent::__construct($values); $this->setTable(config('blog.table')); }",
      { 'config/blog.php': "<?php return ['table' => 'posts'];" },
    ],
  ])('name the table with %s', async (body, files) => {
    const app = application(POSTS, { Entry: `class Entry extends Model { ${body} }` }, { files });
    expect(entityIn(await imported(app), 'Entry')).toMatch(/table="posts"><field name="id"/);
  });

  it('come from the attributes of Laravel 13', async () => {
    const entry = `#[Attributes\\Table('posts', key: 'title', keyType: 'string', timestamps: false)]
      #[Attributes\\Fillable('title'), Attributes\\Hidden(['rank']), Attributes\\WithoutIncrementing]
      #[Attributes\\Unguarded, Attributes\\Connection('archive')]
      class Entry extends Model { protected $fillable = ['rank']; }`;
    const entity = entityIn(await imported(application(POSTS, { Entry: entry }, { version: 13 })), 'Entry');

    expect(entity).toContain('length="255">[fillable=true]</field>');
    expect(entity).toContain('type="integer">[fillable=true][hidden=true]</field>');
    expect(entity).toContain(
      '[connection=archive][primaryKey=title][keyType=string][incrementing=false][unguarded=true]',
    );
    expect(entity).not.toContain('timestamps');
  });

  it('have $dates only before Laravel 10', async () => {
    const code = "class Post extends Model { protected $dates = ['rank']; }";
    expect(await postOf(code, { version: 9 })).toContain('[cast=datetime]');
    expect(await postOf(code, { version: 10 })).not.toContain('[cast=');
  });

  it('are those of a pivot, which has its table in the singular', async () => {
    const app = application({ post_tag: ID }, { PostTag: 'class PostTag extends Relations\\Pivot {}' });
    expect(entityIn(await imported(app), 'PostTag')).toMatch(/table="post_tag">.*\[pivot=true\]\[incrementing=false\]/);
  });

  it('are reported where they are not known', async () => {
    const app = application(POSTS, {
      Post: "class Post extends Model {\nprotected $fillable = [\nOther::NAME,\n'title']; }",
    });
    const result = await app.json('import', '.');

    expect(findingsOf(result)).toEqual(['warning UNREAD_CODE 4']);
    expect(entityIn(await imported(app), 'Post')).toContain('[fillable=true]');
  });

  it('are read from a class with a comment in its heading', async () => {
    const app = fixtureWorkspace('eloquent/magazine');
    app.edit('app/Models/Profile.php', 'Profile extends', 'Profile /* of a user */ extends');
    expect(entityIn(await imported(app), 'Profile')).toContain('[relation=morphMany]');
  });

  it('are not passed over in a file that does not parse', async () => {
    const app = application(POSTS, { Post: 'class Post extends Model { protected $table = ; }' });
    expect(findingsOf(await app.json('import', '.'))).toEqual(['error SYNTAX_ERROR 2']);
  });
});

describe('the relations of a model', () => {
  const TABLES = {
    users: `${ID} $table->integer('team_id');`,
    posts: `${ID} $table->foreignId('user_id')->constrained(); $table->integer('editor_id');`,
  };
  const read = async (user, post = '') =>
    brief(
      await imported(
        application(TABLES, {
          User: `class User extends Model { ${user} }`,
          Post: `class Post extends Model { ${post} }`,
          Team: 'class Team extends Model { function users() { return $this->hasMany(User::class); } function posts() { return $this->throughUsers()->hasPosts(); } }',
        }),
      ),
    );
  const POSTS_OF = 'function posts() { return $this->hasMany(Post::class); }';

  it('share an association with their foreign key', async () => {
    const project = await read(
      POSTS_OF,
      "function owner() { return $this->belongsTo('App\\Models\\User', 'user_id'); }",
    );
    expect(project).toContain(
      '<association name="owner" kind="many-to-one" target="User" constraint="posts_user_id_foreign"><join-column name="user_id" references="id"/><inverse name="posts"/></association>',
    );
  });

  it('may lack a foreign key, as a foreign key may lack a method', async () => {
    const project = await read(POSTS_OF, 'function editor() { return $this->belongsTo(User::class)->withDefault(); }');
    expect(project).toContain(
      '<join-column name="editor_id" references="id"/>[constrained=false][calls=[withDefault]]',
    );
    expect(project).toContain('<join-column name="user_id" references="id"/>[method=false]<inverse name="posts"/>');
    expect(project).toContain(
      'name="team_id" references="id"/>[method=false][constrained=false]<inverse name="users"/>',
    );
  });

  it.each([
    [
      'return $this->posts()->where("rank", 1)->orderByDesc("id");',
      '<order-by field="id" direction="DESC"/>[calls=[where]]',
    ],
    ['$query = $this->hasMany(Post::class); if (auth()->id()) $query->oldest(); return $query;', '[calls=[oldest]]'],
    ['return auth()->id() ? $this->hasMany(Post::class) : $this->hasMany(Post::class)->limit(1);', '[calls=[limit]]'],
    [
      'return $this->posts()->one()->latestOfMany();',
      'kind="one-to-one" target="Post" mapped-by="user">[calls=[latestOfMany]]',
    ],
    ['return $this->hasMany(Post::class, foreignKey: "posts.editor_id");', '<inverse name="some"/>'],
    ['return $this->hasMany(\\Acme\\Log::class);', '[relation=hasMany][foreignKey=user_id][localKey=id]'],
    [
      'return $this->belongsToMany(Post::class)->withPivot("a", "b")->withTimestamps()->as("link");',
      '<join-table name="post_user"><join-column name="user_id" references="id"/><inverse-join-column name="post_id" references="id"/></join-table>[as=link][withPivot=[a][b]][withTimestamps=true]',
    ],
    [
      'return $this->morphedByMany(Post::class, "read_entry");',
      '<join-table name="read_entries"><join-column name="user_id" references="id"/><inverse-join-column name="read_entry_id" references="id"/></join-table>[relation=morphedByMany][morph=read_entry][morphType=read_entry_type]',
    ],
    [
      'return $this->morphTo(__FUNCTION__, "kind");',
      '<join-column name="kind"/><join-column name="some_id"/>[relation=morphTo]',
    ],
  ])('include %s', async (body, expected) => {
    expect(await read(`${POSTS_OF} function some() { ${body} }`)).toContain(expected);
  });

  it('include one that is made of two others', async () => {
    expect(await read(POSTS_OF)).toContain(
      '[relation=hasManyThrough][localKey=id][through=User][firstKey=team_id][secondKey=user_id][secondLocalKey=id]',
    );
  });

  it.each([
    'function some() { return $this->posts()->count(); }',
    'function some() { return $this->hasMany(Post::class)->where("rank", 1)->get(); }',
    'function some($rank) { return $this->posts()->where("rank", $rank); }',
    'function some() { return collect($this->posts()); }',
    'private function some() { return $this->posts(); }',
  ])('do not include %s', async (method) => {
    expect(await read(`${POSTS_OF} ${method}`)).not.toContain('"some"');
  });

  it.each([
    ['return $this->belongsTo($this->kind);', 'the argument $related of belongsTo() is not known'],
    ['return $this->kind ? $this->belongsTo(Post::class) : $this->hasOne(Post::class);', 'it is one of several'],
    ['return $this->hasManyDeep(Post::class, []);', "hasManyDeep() is none of Eloquent's relations"],
  ])('are reported for %s', async (body, reason) => {
    const app = application(TABLES, { User: `class User extends Model {\nfunction some() { ${body} } }` });
    const result = await app.json('import', '.');

    expect(findingsOf(result)).toEqual(['warning UNREAD_CODE 3']);
    expect(result.diagnostics[0].message).toContain(reason);
  });
});

describe('finding Laravel', () => {
  const POST = { Post: 'class Post extends Model {}' };
  const formatsIn = async (app, ...args) => {
    await app.run('import', ...args);
    return app.read('ormshift.xml').match(/(?<=<module [^>]*format=")[\w-]+" path="[^"]*/g);
  };

  it.each(['.', 'app/Models', 'database'])('reads the whole application for %s', async (path) => {
    const app = application(POSTS, POST);
    expect(await formatsIn(app, path)).toEqual(['eloquent" path=".']);
    expect(app.read('ormshift.xml')).toMatch(/<entity name="App\\Models\\Post"[^>]*>\s*<field/);
  });

  it('finds each application of a repository', async () => {
    const files = Object.entries(application(POSTS, POST).snapshot());
    const app = workspace(
      Object.fromEntries(['api', 'shop'].flatMap((it) => files.map(([path, text]) => [`${it}/${path}`, text]))),
    );
    expect(await formatsIn(app, '.')).toEqual(['eloquent" path="api', 'eloquent" path="shop']);
    expect(await app.run('check')).toMatchObject({ exitCode: 0, stderr: '' });
  });

  it("does not take another tool's migrations", async () => {
    const app = workspace({
      'database/migrations/One.php': '<?php class One extends Phinx\\Migration\\AbstractMigration {}',
    });
    expect(await app.json('import', '.')).toMatchObject({ diagnostics: [{ code: 'NOTHING_FOUND' }] });
  });

  it('leaves an application with laravel-doctrine to Doctrine, unless it is asked', async () => {
    const files = {
      'app/Entities/Note.php':
        '<?php namespace App\\Entities; use Doctrine\\ORM\\Mapping as ORM; #[ORM\\Entity] class Note { #[ORM\\Id, ORM\\Column] public int $id; }',
    };
    const [plain, asked] = [1, 2].map(() => application(POSTS, POST, { files }));
    for (const app of [plain, asked])
      app.edit('composer.json', '"require":{', '"require":{"laravel-doctrine/orm":"^3.0",');

    expect(await formatsIn(plain, '.')).toEqual(['doctrine-attributes" path="app/Entities']);
    expect(await formatsIn(asked, '.', '--from', 'eloquent')).toEqual(['eloquent" path=".']);
    expect(await asked.run('check')).toMatchObject({ exitCode: 0, stderr: '' });
  });
});
