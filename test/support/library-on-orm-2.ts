// An application with annotations that ORM 3 or DBAL 4 reject or read differently.
import { workspace } from './workspace.js';

export const phpClass = (body) => `<?php\n\nnamespace App;\n\nuse Doctrine\\ORM\\Mapping as ORM;\n\n${body}\n`;

export const composerJson = (require = {}) =>
  JSON.stringify(
    { require: { 'doctrine/orm': '^2.14', ...require }, autoload: { 'psr-4': { 'App\\': 'src/' } } },
    null,
    2,
  );

const DOCTRINE_YAML = `doctrine:
  dbal:
    driver: pdo_pgsql
  orm:
    naming_strategy: doctrine.orm.naming_strategy.underscore
    mappings:
      App:
        type: annotation
        dir: '%kernel.project_dir%/src'
        prefix: App
`;

export const libraryOnOrm2 = (files = {}) =>
  workspace({
    'composer.json': composerJson(),
    'config/packages/doctrine.yaml': DOCTRINE_YAML,
    'src/Item.php': phpClass(`/** @ORM\\MappedSuperclass */
abstract class Item
{
    /** @ORM\\Id @ORM\\GeneratedValue @ORM\\Column(type="integer") */
    protected $id;

    /** @ORM\\ManyToMany(targetEntity="Label") */
    protected $labels;
}`),
    'src/Book.php': phpClass(`/** @ORM\\Entity */
class Book extends Item
{
    /** @ORM\\Column(type="decimal", scale=2) */
    private $price;

    /** @ORM\\Column(type="binary") */
    private $sha1Sum;

    /** @ORM\\ManyToOne(targetEntity="Mp3Track", cascade={"persist", "merge"}) */
    private $mp3Sample;

    /** @ORM\\Embedded(class="Size") */
    private $volume1Size;

    /**
     * @ORM\\ManyToMany(targetEntity="Shelf", inversedBy="books")
     * @ORM\\JoinTable(name="placing", joinColumns={@ORM\\JoinColumn(name="book", nullable=false)},
     *     inverseJoinColumns={@ORM\\JoinColumn(name="shelf")})
     */
    private $shelves;
}`),
    'src/Mp3Track.php': phpClass(`/** @ORM\\Entity */
class Mp3Track extends Item
{
    /**
     * @ORM\\OneToOne(targetEntity="Slot")
     * @ORM\\JoinColumns({
     *     @ORM\\JoinColumn(name="slot_x", referencedColumnName="x"),
     *     @ORM\\JoinColumn(name="slot_y", referencedColumnName="y")
     * })
     */
    private $slot;
}`),
    'src/Slot.php': phpClass(`/** @ORM\\Entity */
class Slot
{
    /** @ORM\\Id @ORM\\Column(type="integer") */
    private $x;

    /** @ORM\\Id @ORM\\Column(type="integer") */
    private $y;
}`),
    'src/Size.php': phpClass(`/** @ORM\\Embeddable @ORM\\HasLifecycleCallbacks */
class Size
{
    /** @ORM\\Column(type="integer") */
    private $pages;

    /** @ORM\\PrePersist */
    public function round()
    {
    }
}`),
    'src/Label.php': phpClass(`/** @ORM\\Entity */
class Label
{
    /** @ORM\\Id @ORM\\GeneratedValue(strategy="AUTO") @ORM\\Column(type="integer") */
    private $id;
}`),
    'src/Shelf.php': phpClass(`/** @ORM\\Entity */
class Shelf
{
    /** @ORM\\Id @ORM\\Column(type="integer") */
    private $id;

    /**
     * @ORM\\ManyToMany(targetEntity="Book", mappedBy="shelves", inversedBy="shelves")
     * @ORM\\JoinTable(name="unused")
     */
    private $books;
}`),
    ...files,
  });
