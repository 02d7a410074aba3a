import { describe, expect, it } from 'vitest';
import { generatedFrom } from './support/generated.js';
import { lacks } from './support/needs.js';

describe.skipIf(lacks('doctrine', 'sqlite'))('generated classes', () => {
  const php = generatedFrom('doctrator/blog', {
    with: ['array-access', 'property-overloading', 'active-record', 'validation'],
  });

  it('are mapped as the model says', () => {
    expect(php`
      $table = $em->getConnection()->createSchemaManager()->introspectTable('articles');
      $metadata = $em->getClassMetadata(Model\Article::class);
      return [
          array_keys($table->getColumns()),
          [$table->getIndex('slug')->isUnique(), $table->getIndex('date')->getColumns()],
          $table->getColumn('is_active')->getDefault(),
          $metadata->lifecycleCallbacks,
          $metadata->isChangeTrackingDeferredExplicit(),
          $em->getRepository(Model\Article::class)::class,
      ];`).toEqual([
      ['id', 'category_id', 'title', 'slug', 'body', 'is_active', 'date'],
      [true, ['is_active', 'date']],
      null,
      { preUpdate: ['updateDate'] },
      true,
      'Model\\ArticleRepository',
    ]);
  });

  it('are persisted and loaded through an entity manager alone', () => {
    expect(php`
      $category = new Model\Category();
      $category->setName('Generators');
      $em->persist($category);
      $article = new Model\Article();
      $article->setTitle('First');
      $article->setDate(new DateTime('2024-03-01'));
      $article->setCategory($category);
      $em->persist($article);
      $em->flush();
      $em->clear();
      $loaded = $em->getRepository('Model\Article')->find($article->getId());
      return [$loaded->getTitle(), $loaded->getIsActive(), $loaded->getDate()->format('Y-m-d'), $loaded->getCategory()->getName()];
    `).toEqual(['First', true, '2024-03-01', 'Generators']);
  });

  it('start with their defaults, whatever text those hold', () => {
    expect(
      php`$it = new Model\Profile(); return [$it->getMotto(), $it->getRating(), $it->getSince()->format('Y-m-d')];`,
    ).toEqual(["It's {{Free}} \\ $now */", '2.5', '2011-02-08']);
  });

  it('keep both sides of a one-to-many in step', () => {
    expect(php`
      [$a, $b, $article] = [new Model\Category(), new Model\Category(), new Model\Article()];
      $state = fn () => [count($a->getArticles()), count($b->getArticles()), array_search($article->getCategory(), [$a, $b], true)];
      $article->setCategory($a); $seen[] = $state();
      $b->addArticle($article)->addArticle($article); $seen[] = $state();
      $b->removeArticle($article); $seen[] = $state();
      $a->setArticles([$article]); $a->setArticles($a->getArticles()); $seen[] = $state();
      $a->setArticles([]); $seen[] = $state();
      return $seen;`).toEqual([
      [1, 0, 0],
      [0, 1, 1],
      [0, 0, false],
      [1, 0, 0],
      [0, 0, false],
    ]);
  });

  it('keep both sides of a one-to-one and a many-to-many in step', () => {
    expect(php`
      [$ann, $bob, $profile, $category] = [new Model\User(), new Model\User(), new Model\Profile(), new Model\Category()];
      $ann->setProfile($profile); $seen[] = $profile->getUser() === $ann;
      $profile->setUser($bob); $seen[] = [$ann->getProfile(), $bob->getProfile() === $profile];
      $category->addFollower($ann); $seen[] = count($ann->getFollows());
      $ann->removeFollow($category); $seen[] = count($category->getFollowers());
      return $seen;`).toEqual([true, [null, true], 1, 0]);
  });

  it('store a many-to-many to their own class, and give a cycle as an array', () => {
    const [rows, array] = php`
      [$ann, $bob] = [(new Model\User())->setUsername('ann'), (new Model\User())->setUsername('bob')];
      $em->persist($ann->addFriend($bob->addFriend($ann)));
      $em->flush();
      return [column('SELECT user_source + user_target FROM user_user'), $ann->toArray()];`;
    expect(rows).toEqual([3, 3]);
    expect(array.friends[0].username).toBe('bob');
    expect(array.friends[0].friends).toEqual([{ id: array.id, username: 'ann', email: null }]);
  });

  it('have get, set, fromArray and toArray', () => {
    const columns = { id: null, title: 'Two', slug: 'kept', content: null, is_active: false, date: null };
    expect(php`
      $article = new Model\Article();
      $article->set('title', 'One')->set('slug', 'kept')->set('category', (new Model\Category())->setName('C'));
      $title = $article->get('title');
      $article->fromArray(['title' => 'Two', 'slug' => null, 'is_active' => false]);
      return [$title, $article->toArray(false), $article->toArray(), thrown(fn () => $article->get('x')), thrown(fn () => $article->set('x', 1))];
    `).toEqual([
      'One',
      columns,
      { ...columns, category: { id: null, name: 'C' } },
      'InvalidArgumentException',
      'InvalidArgumentException',
    ]);
  });

  it('can be used as arrays and through properties', () => {
    expect(php`
      $article = new Model\Article();
      $article['title'] = 'Offset';
      $article->content = 'Property';
      return [$article->title, $article['content'], isset($article['title']), isset($article['slug']), isset($article['x']),
          isset($article->title), isset($article->x), thrown(function () use ($article) { unset($article['title']); })];
    `).toEqual(['Offset', 'Property', true, false, false, true, false, 'LogicException']);
  });

  it('load a proxy when a property is used', () => {
    expect(php`
      $em->persist((new Model\Category())->setName('Lazy'));
      $em->flush();
      $em->clear();
      $name = $em->getReference(Model\Category::class, 1)->name;
      $em->clear();
      $proxy = $em->getReference(Model\Category::class, 1);
      $proxy->name = 'Changed';
      $em->persist($proxy);
      $em->flush();
      return [$name, column('SELECT name FROM categories')];`).toEqual(['Lazy', ['Changed']]);
  });

  it('save, refresh and delete themselves, and stay clean', () => {
    expect(php`
      Doctrator\EntityManagerContainer::set($em);
      $article = (new Model\Article())->setTitle('Old')->setCategory((new Model\Category())->setName('C'));
      $seen['new'] = [$article->isNew(), $article->getModified()];
      $article->save();
      $seen['saved'] = [$article->isNew(), $article->isModified(), Model\Article::repository()->find($article->getId()) === $article];
      $article->setTitle('New');
      $seen['changed'] = [$article->getModified(), $article->changeSet(), thrown($article->checkIsNotModified(...))];
      $article->refresh();
      $seen['refreshed'] = $article->getTitle();
      $seen['static'] = [Model\Article::entityManager() === $em, count(Model\Article::queryBuilder()->getQuery()->getResult())];
      $seen['properties'] = array_keys((fn () => get_object_vars($this))->call($article));
      $article->delete();
      $seen['deleted'] = [Model\Article::repository()->findAll(), column('SELECT name FROM categories')];
      return $seen;`).toEqual({
      new: [true, []],
      saved: [false, false, true],
      changed: [{ title: 'Old' }, { title: ['Old', 'New'] }, 'RuntimeException'],
      refreshed: 'Old',
      static: [true, 1],
      properties: ['id', 'title', 'slug', 'content', 'is_active', 'date', 'category'],
      deleted: [[], ['C']],
    });
  });

  it('refuse to save without an entity manager, or along with other work', () => {
    expect(php`
      $article = (new Model\Article())->setTitle('One');
      $without = thrown($article->save(...));
      Doctrator\EntityManagerContainer::set($em);
      $em->persist((new Model\Category())->setName('Pending'));
      return [$without, thrown($article->save(...)), column('SELECT COUNT(*) FROM categories')];
    `).toEqual(['RuntimeException', 'RuntimeException', [0]]);
  });

  it.skipIf(lacks('validator'))("are checked by Symfony's validator", () => {
    expect(php`
      require_once 'Symfony/Component/Validator/autoload.php';
      $builder = Symfony\Component\Validator\Validation::createValidatorBuilder();
      $validator = $builder->addLoader(new Symfony\Component\Validator\Mapping\Loader\AnnotationLoader())->getValidator();
      $faults = fn ($user) => array_map(fn ($it) => $it->getPropertyPath() . ': ' . $it->getMessage(), iterator_to_array($validator->validate($user)));
      return [
          $faults((new Model\User())->setUsername('ann')),
          $faults(new Model\User()),
          $faults((new Model\User())->setUsername('far too long a name')->setEmail('nothing')),
      ];`).toEqual([
      [],
      ['username: This value should not be blank.'],
      ['username: This value is too long. It should have 10 characters or less.', "email: That's no address."],
    ]);
  });
});
