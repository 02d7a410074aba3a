import { describe, expect, it } from 'vitest';
import { workspace } from '../support/workspace.js';
import { generatedFrom, runGenerated } from './support/generated.js';
import { lacks } from './support/needs.js';

describe.skipIf(lacks('doctrine', 'sqlite'))('classes generated', () => {
  describe('from a Propel schema', () => {
    const php = generatedFrom('doctrator/from-propel');

    it.skipIf(lacks('mbstring'))('work, behaviors included', () => {
      expect(php`
        $em->persist($author = (new Library\Author())->setFullName('Ann'));
        $em->persist($shelf = (new Library\Shelf())->setCode('A1'));
        foreach ([1, 2] as $_) {
            $em->persist((new Library\Book())->setTitle('Él Dorado')->setAuthor($author)->addShelf($shelf));
        }
        $em->flush();
        $em->clear();
        return [
            column("SELECT slug || ' ' || sortable_rank || ' ' || copies || ' ' || written_by FROM book WHERE created_at > '2000' AND updated_at > '2000'"),
            count($em->find(Library\Shelf::class, 'A1')->getBooks()),
            $em->find(Library\Book::class, 2)->getAuthor()->getFullName(),
        ];`).toEqual([['el-dorado 0 1 1', 'el-dorado-2 1 1 1'], 2, 'Ann']);
    });
  });

  describe('from Doctrine XML', () => {
    const php = generatedFrom('doctrator/from-xml');

    it('work, with inheritance, an embeddable and a version', () => {
      expect(php`
        $order = new Shop\Order();
        $order->getAddress()->setCity('Oslo');
        $order->addPayment((new Shop\Payment())->setAmount('1.50'));
        $order->addPayment($card = (new Shop\CardPayment())->fromArray(['amount' => '2.50', 'digits' => '4242']));
        $em->persist($order);
        $em->flush();
        $em->clear();
        $order = $em->getRepository(Shop\Order::class)->findOneBy(['address.city' => 'Oslo']);
        $indexes = fn ($table) => $em->getConnection()->createSchemaManager()->introspectTable($table)->getIndexes();
        return [
            $order->getPayments()->map(fn ($it) => [$it::class, (float) $it->get('amount')])->getValues(),
            [$order->getVersion(), $order->getPlaced()::class, $em->getRepository(Shop\Order::class)::class],
            [isset($indexes('orders')['by_city']), isset($indexes('card_payments')['by_digits'])],
            $em->getClassMetadata(Shop\Order::class)->lifecycleCallbacks,
        ];`).toEqual([
        [
          ['Shop\\Payment', 1.5],
          ['Shop\\CardPayment', 2.5],
        ],
        [1, 'DateTimeImmutable', 'Shop\\Repository\\Orders'],
        [true, true],
        { prePersist: ['stamp'] },
      ]);
    });
  });

  it('again follow the model, while the own class stays and its callback runs', async () => {
    const app = workspace({
      'schema.yml':
        'App\\Note:\n  columns:\n    id: { id: auto, type: integer }\n    text: string\n  events: { prePersist: [shout] }\n',
    });
    await app.run('generate', '.', '--out', 'src');
    app.edit(
      'src/App/Note.php',
      '{\n}',
      '{\n    public function shout(): void\n    {\n        $this->text = strtoupper($this->text);\n    }\n}',
    );
    const own = app.read('src/App/Note.php');
    app.edit(
      'schema.yml',
      '  events',
      '    stars: { type: integer, default: 3 }\n  table: memos\n  indexes: { best: { columns: [stars] } }\n  behaviors: [Hashable]\n  events',
    );
    expect(await app.run('generate', '.', '--out', 'src')).toMatchObject({ exitCode: 0, stderr: '' });
    expect(app.read('src/App/Note.php')).toBe(own);
    const code = String.raw`
      $em->persist((new App\Note())->setText('hi'));
      $em->flush();
      return column("SELECT text || stars || LENGTH(hash) FROM memos INDEXED BY best");`;
    expect(runGenerated(app.path('src'), code)).toEqual(['HI340']);
  });

  it('without a namespace, and with keys of other names, can refer to each other', async () => {
    const app = workspace({
      'schema.yml': `Country:
  columns:
    code: { id: none, type: string, length: 2 }
  manyToMany:
    neighbors: { class: Country }
    ports: { class: Port, inversed: countries }
Port:
  columns:
    id: { id: auto, type: integer }
    previous: { type: string, nullable: true }
  manyToOne:
    flag: { class: Country, inversed: flagged }
`,
    });
    expect((await app.run('generate', '.', '--out', 'src')).exitCode).toBe(0);
    const code = `
      $country = (new Country())->setCode('no')->addNeighbor((new Country())->setCode('se'));
      $em->persist($country->addPort((new Port())->setFlag($country)));
      $em->flush();
      return [
          get_parent_class($country),
          column('SELECT country_source || country_target FROM country_country'),
          column('SELECT country_id || port_id FROM country_port'),
          column('SELECT flag_id FROM Port'),
      ];`;
    expect(runGenerated(app.path('src'), code)).toEqual(['BaseCountry', ['nose'], ['no1'], ['no']]);
  });

  it('for three levels below a mapped superclass load, and inherit its callback', async () => {
    const mapping = (xml) => `<doctrine-mapping>${xml}</doctrine-mapping>`;
    const classes = { Record: '', Animal: 'extends Record', Dog: 'extends Animal', Pug: 'extends Dog' };
    const app = workspace({
      ...Object.fromEntries(
        Object.entries(classes).map(([name, parent]) => [
          `old/${name}.php`,
          `<?php namespace Zoo; class ${name} ${parent} {}`,
        ]),
      ),
      'old/Zoo.Record.dcm.xml': mapping(`<mapped-superclass name="Zoo\\Record">
        <lifecycle-callbacks><lifecycle-callback type="prePersist" method="touch"/></lifecycle-callbacks>
        <id name="id" type="integer"><generator strategy="AUTO"/></id></mapped-superclass>`),
      'old/Zoo.Animal.dcm.xml': mapping(`<entity name="Zoo\\Animal" inheritance-type="SINGLE_TABLE">
        <discriminator-column name="kind" type="string"/><discriminator-map>
        ${['Animal', 'Dog', 'Pug'].map((name) => `<discriminator-mapping value="${name}" class="Zoo\\${name}"/>`).join('')}
        </discriminator-map><many-to-one field="mother" target-entity="Zoo\\Animal"/>
        <one-to-many field="young" target-entity="Zoo\\Animal" mapped-by="mother"/></entity>`),
      'old/Zoo.Dog.dcm.xml': mapping('<entity name="Zoo\\Dog"><field name="trick" nullable="true"/></entity>'),
      'old/Zoo.Pug.dcm.xml': mapping(
        '<entity name="Zoo\\Pug"><field name="folds" type="integer" nullable="true"/></entity>',
      ),
    });
    expect(await app.run('generate', 'old', '--out', 'new', '--with', 'active-record,array-access')).toMatchObject({
      exitCode: 0,
      stderr: '',
    });
    const code = String.raw`
      Doctrator\EntityManagerContainer::set($em);
      (new Zoo\Pug())->fromArray(['trick' => 'sit', 'folds' => 3])->save();
      $em->clear();
      return [Zoo\Dog::repository()->find(1)->toArray(), $em->getClassMetadata(Zoo\Pug::class)->lifecycleCallbacks];`;
    expect(runGenerated(app.path('new'), code)).toEqual([
      { id: 1, trick: 'sit', folds: 3, mother: null },
      { prePersist: ['touch'] },
    ]);
  });
});
