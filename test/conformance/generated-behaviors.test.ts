import { describe, expect, it } from 'vitest';
import { generatedFrom } from './support/generated.js';
import { lacks } from './support/needs.js';

describe.skipIf(lacks('doctrine', 'sqlite', 'mbstring'))('generated behaviors', () => {
  const php = generatedFrom('doctrator/behaviors', { with: ['active-record'] });

  it('all work on one class', () => {
    const [created, updated] = php`
      Doctrator\EntityManagerContainer::set($em);
      $_SERVER['REMOTE_ADDR'] = '198.51.100.1';
      $page = (new Model\Page())->setTitle('Ormshift Rocks!')->addTags('b, a');
      $page->translation('en')->setTeaser('Hello');
      $page->translation('es')->setTeaser('¡Hola!');
      $page->save();
      $page->saveTags();
      $state = function () use ($em) {
          $em->clear();
          $page = Model\Page::repository()->find(1);
          $age = fn ($time) => $time === null ? null : abs(time() - $time->getTimestamp()) < 600;
          return [
              'times' => [$age($page->getCreatedAt()), $age($page->getUpdatedAt())],
              'ips' => [$page->getCreatedFrom(), $page->getUpdatedFrom()],
              'hash' => $page->getHash(), 'slug' => $page->getSlug(), 'position' => $page->getPosition(),
              'tags' => $page->getTags(), 'es' => $page->translation('es')->getTeaser(),
          ];
      };
      $created = $state();
      unset($_SERVER['REMOTE_ADDR']);
      $page = Model\Page::repository()->find(1)->setTitle('Changed');
      $page->translation('es')->setTeaser('Adiós');
      $page->save();
      return [$created, $state()];`;
    expect(created).toEqual({
      times: [true, null],
      ips: ['198.51.100.1', null],
      hash: expect.stringMatching(/^[0-9a-f]{40}$/),
      slug: 'ormshift-rocks',
      position: 1,
      tags: ['b', 'a'],
      es: '¡Hola!',
    });
    expect(updated).toEqual({ ...created, times: [true, true], ips: ['198.51.100.1', '127.0.0.1'], es: 'Adiós' });
  });

  it('all work with a composite key, other options and no container', () => {
    expect(php`
      foreach ([1, 2, 3] as $volume) {
          $editions[] = $edition = (new Model\Edition())->setSeries('A')->setVolume($volume);
          $edition->translation('fr')->setTitle('Été');
          $em->persist($edition);
      }
      $em->flush();
      $em->clear();
      $edition = $em->find(Model\Edition::class, ['series' => 'A', 'volume' => 1]);
      $edition->moveUp();
      $edition->setTags(['x'])->saveTags();
      $edition->translation('fr')->setTitle('Hiver');
      $em->persist($edition);
      $em->flush();
      return [
          column("SELECT volume || ' ' || path || ' ' || COALESCE(ip, '-') FROM Edition ORDER BY place"),
          column('SELECT COUNT(DISTINCT token) FROM Edition WHERE born IS NOT NULL'),
          column("SELECT parent_series || parent_volume FROM EditionTagging"),
          method_exists($edition, 'getUpdatedAt') || method_exists($edition, 'getCreatedFrom'),
      ];`).toEqual([['3 ete-3 -', '1 hiver 192.0.2.7', '2 ete-2 -'], [3], ['A1'], false]);
  });

  it('take their rows along when the entity goes', () => {
    expect(php`
      $page = (new Model\Page())->setTitle('Gone')->setTags('a');
      $page->translation('en')->setTeaser('Hello');
      $em->persist($page);
      $page->saveTags();
      $em->clear();
      $em->remove($em->find(Model\Page::class, 1));
      $em->flush();
      return column('SELECT COUNT(*) FROM PageTagging UNION ALL SELECT COUNT(*) FROM PageTranslation');`).toEqual([
      0, 0,
    ]);
  });

  describe('Sluggable', () => {
    it('numbers clashes, whether they are saved or still pending', () => {
      expect(php`
        foreach (['Same', 'Same', 'The same', 'Same'] as $title) {
            $em->persist((new Model\Page())->setTitle($title));
            $em->flush();
        }
        $em->persist((new Model\Page())->setTitle('Same'));
        $em->persist($late = new Model\Page());
        $late->setTitle('Same');
        $em->flush();
        return column('SELECT slug FROM Page ORDER BY position');`).toEqual([
        'same',
        'same-2',
        'the-same',
        'same-3',
        'same-4',
        'same-5',
      ]);
    });

    it('folds accents and drops punctuation', () => {
      expect(php`
        foreach (['Mi Título', 'ÉCOLE Œuvre Straße', 'Łódź İzmir Việt', "Cafe\u{301}", '<b>v1.2</b> — a_b, c < d', 'Мир', '?!', "bad\xFFbyte"] as $title) {
            $em->persist($page = (new Model\Page())->setTitle($title));
            $slugs[] = $page->getSlug();
        }
        return $slugs;`).toEqual([
        'mi-titulo',
        'ecole-oeuvre-strasse',
        'lodz-izmir-viet',
        'cafe',
        'v1-2-a_b-c-d',
        '%d0%bc%d0%b8%d1%80',
        'n-a',
        'badbyte',
      ]);
    });

    it('fits its column, follows the text when asked to, and takes a builder', () => {
      expect(php`
        foreach (['A title far too long', 'A title far too long', 'Short'] as $title) {
            $em->persist($items[] = (new Model\Item())->setTitle($title));
            $em->persist((new Model\Label())->setTitle('same'));
            $em->flush();
        }
        $before = column('SELECT slug FROM Item ORDER BY id');
        $em->persist($items[2]->setTitle('SHORT'));
        $em->persist($items[0]->setTitle('Short'));
        $em->flush();
        return [$before, column('SELECT slug FROM Item ORDER BY id'), column('SELECT slug FROM Label')];`).toEqual([
        ['a-title-far', 'a-title-fa-2', 'short'],
        ['short-2', 'a-title-fa-2', 'short'],
        ['SAME', 'SAME', 'SAME'],
      ]);
    });
  });

  describe('Sortable', () => {
    it('moves and swaps, and refuses at both ends', () => {
      expect(php`
        $repository = $em->getRepository(Model\Page::class);
        $seen['empty'] = [$repository->getMinPosition(), $repository->getMaxPosition()];
        foreach (str_split('abcd') as $title) {
            $em->persist($$title = (new Model\Page())->setTitle($title));
        }
        $seen['unsaved'] = thrown($a->moveDown(...));
        $em->flush();
        $order = fn () => implode(column('SELECT title || position FROM Page ORDER BY position'));
        $seen['ends'] = [$a->isFirst(), $a->isLast(), $d->isLast(), $a->getPrevious(), $d->getNext(), $b->getNext() === $c, $b->getPrevious() === $a];
        $seen['refused'] = [thrown($a->moveUp(...)), thrown($d->moveDown(...)), $order()];
        $b->moveUp(); $seen['moves'][] = $order();
        $c->moveDown(); $seen['moves'][] = $order();
        $b->swapWith($c); $seen['moves'][] = $order();
        $em->persist($b); $em->flush(); $seen['moves'][] = $order();
        $em->remove($a); $em->flush();
        $d->moveUp(); $seen['moves'][] = $order();
        $seen['range'] = [$repository->getMinPosition(), $repository->getMaxPosition(), $b->getPosition()];
        return $seen;`).toEqual({
        empty: [null, null],
        unsaved: 'RuntimeException',
        ends: [true, false, true, false, false, true, true],
        refused: ['RuntimeException', 'RuntimeException', 'a1b2c3d4'],
        moves: ['b1a2c3d4', 'b1a2d3c4', 'c1a2d3b4', 'c1a2d3b4', 'd1c3b4'],
        range: [1, 4, 4],
      });
    });

    it('counts from the first position that is asked for', () => {
      expect(php`
        Doctrator\EntityManagerContainer::set($em);
        for ($i = 0; $i <= 10; $i++) {
            $items[$i] = (new Model\Item())->setTitle("Item $i");
            $items[$i]->save();
        }
        return [$items[3]->getPosition(), $items[6]->getPosition()];`).toEqual([3, 6]);
    });

    it('shifts the others, in the database and in memory, as a list in an array would', () => {
      expect(php`
        mt_srand(7);
        [$list, $faults] = [[], []];
        for ($round = 0; $round < 60; $round++) {
            if (count($list) < 4 || $round % 4 === 0) {
                foreach (range(1, mt_rand(1, 2)) as $_) {
                    $place = mt_rand(0, count($list));
                    $em->persist($item = (new Model\Item())->setTitle('x')->setPosition($place));
                    array_splice($list, $place, 0, [$item]);
                }
            } else {
                $places = (array) array_rand($list, $amount = mt_rand(1, 4));
                $moved = array_map(fn ($index) => $list[$index], (array) array_rand($list, $amount));
                shuffle($moved);
                // An entity whose position is set to what it was has not moved.
                $moves = array_filter(array_combine($places, $moved), fn ($item, $place) => $item->getPosition() !== $place, ARRAY_FILTER_USE_BOTH);
                $list = array_values(array_filter($list, fn ($item) => !in_array($item, $moves, true)));
                foreach ($moves as $place => $item) {
                    array_splice($list, $place, 0, [$item]);
                    $em->persist($item->setPosition($place));
                }
            }
            $em->flush();
            $wanted = array_map(fn ($item, $place) => "{$item->getId()}@$place", $list, array_keys($list));
            $inMemory = array_map(fn ($item) => "{$item->getId()}@{$item->getPosition()}", $list);
            if ($inMemory !== $wanted || column("SELECT id || '@' || position FROM Item ORDER BY position") !== $wanted) {
                $faults[] = $round;
            }
        }
        $em->persist($list[0]->setPosition(999));
        $em->flush();
        return [$faults, $list[0]->getPosition() === count($list) - 1, count($list) > 15];`).toEqual([[], true, true]);
    });
  });

  describe('Taggable', () => {
    it('keeps the pending tags of two objects apart', () => {
      expect(php`
        $em->persist($a = (new Model\Page())->setTitle('a'));
        $em->persist($b = (new Model\Page())->setTitle('b'));
        $em->flush();
        $a->addTags('shared, only a, , shared');
        $b->addTags([' shared ', '7']);
        $seen[] = [$a->getTags(), $b->getTags(), $a->getSavedTags()];
        $a->saveTags();
        $seen[] = [$a->getSavedTags(), $b->getSavedTags(), $b->getTags()];
        $b->saveTags();
        $repository = $em->getRepository(Model\Page::class);
        $seen[] = [$repository->getTags(), $repository->getTagsWithCount(), $repository->getTagsWithCount(1)];
        return $seen;`).toEqual([
        [['shared', 'only a'], ['shared', '7'], []],
        [['shared', 'only a'], [], ['shared', '7']],
        [['7', 'only a', 'shared'], { shared: 2, 7: 1, 'only a': 1 }, { shared: 2 }],
      ]);
    });

    it('removes and replaces saved tags', () => {
      expect(php`
        $em->persist($page = (new Model\Page())->setTitle('a'));
        $saved = function () use ($em, &$page) {
            $page->saveTags();
            $em->clear();
            $page = $em->find(Model\Page::class, 1);
            return $page->getSavedTags();
        };
        $page->addTags('one, two, three')->removeTags('two'); $seen[] = $saved();
        $page->removeTags('one'); $seen[] = [$page->getTags(), $page->getSavedTags()]; $seen[] = $saved();
        $page->setTags(['one', 'three']); $seen[] = $saved();
        $page->addTags('four')->removeAllTags(); $seen[] = $saved();
        return [...$seen, $em->getRepository(Model\Page::class)->getTags()];`).toEqual([
        ['one', 'three'],
        [['three'], ['one', 'three']],
        ['three'],
        ['three', 'one'],
        [],
        [],
      ]);
    });
  });
});
