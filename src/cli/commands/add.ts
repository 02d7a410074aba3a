import { type Command, Option } from 'commander';
import type { AddAssociationOptions } from '../../commands/edit/add-association.js';
import type { AddEntityOptions } from '../../commands/edit/add-entity.js';
import type { AddFieldOptions } from '../../commands/edit/add-field.js';
import type { AddIndexOptions } from '../../commands/edit/add-index.js';
import type { AddInheritanceOptions } from '../../commands/edit/add-inheritance.js';
import type { AddManyToManyOptions } from '../../commands/edit/add-many-to-many.js';
import type { AddModuleOptions } from '../../commands/edit/add-module.js';
import type { AddNoteOptions, AddRegionOptions } from '../../commands/edit/regions-and-notes.js';
import type { CommandGroup } from '../command.js';
import { editCommand, MODULE_ALIASES, withModule, withModuleSettings, withPlacement, withTemplate } from './edit.js';

const withSides = (command: Command): Command =>
  withTemplate(withModule(command))
    .option('--name <name>', 'the property of the entity')
    .option('--inverse <name>', 'the property of the target that points back')
    .option('--no-inverse', 'let nothing point back');

const withLook = (command: Command): Command =>
  withPlacement(command)
    .option('--module <name>', 'the module, where there are several')
    .option('--region <name>', 'the region that holds it')
    .option('--color <color>', 'its colour, such as #ffcc00 or gold');

export const addCommand: CommandGroup = {
  name: 'add',
  description: 'add to the project file, by its element templates',
  commands: [
    editCommand<AddModuleOptions>('module <name>', 'add a folder or file of definitions', {
      flags: (command) =>
        withTemplate(withModuleSettings(command.aliases(MODULE_ALIASES))).option(
          '--orm <name>',
          "the ORM (default: the project's)",
        ),
      examples: [
        'ormshift add module Billing',
        'ormshift add module Legacy --format doctrine-xml --path config/legacy',
      ],
      perform: async (options) => (await import('../../commands/edit/add-module.js')).addModule(options),
    }),
    editCommand<AddEntityOptions>('entity <name>', 'add an entity, with its primary key', {
      flags: (command) =>
        withTemplate(command)
          .option('--module <name>', 'the module, where there are several')
          .option('--table <name>', 'its table')
          .addOption(
            new Option('--kind <kind>', 'make it a class without a table').choices(['mapped-superclass', 'embeddable']),
          )
          .option('--extends <entity>', 'inherit the members of a mapped superclass'),
      examples: ['ormshift add entity Post', 'ormshift add entity Invoice --module Billing --table invoices'],
      perform: async (options) => (await import('../../commands/edit/add-entity.js')).addEntity(options),
    }),
    editCommand<AddFieldOptions>('field <entity> <name> [type]', 'add a field', {
      flags: (command) =>
        withTemplate(withModule(command))
          .option('--type <type>', "one of the ORM's types, or a unified name such as @DATETIME")
          .option('--column <name>', 'its column')
          .option('--length <number>', 'its length')
          .option('--precision <number>', 'its number of digits')
          .option('--scale <number>', 'how many of them follow the point')
          .option('--nullable', 'allow null')
          .option('--required', 'do not allow null')
          .option('--unique', 'allow each value once')
          .option('--primary', 'make it a part of the primary key')
          .option('--default <value>', 'its default')
          .option('--values <list>', 'the values of an enumeration, with commas'),
      examples: [
        'ormshift add field Post title --length 120',
        'ormshift add field Post publishedAt datetime --nullable',
      ],
      perform: async (options) => (await import('../../commands/edit/add-field.js')).addField(options),
    }),
    editCommand<AddAssociationOptions>(
      'association <entity> <target>',
      'add a relation whose foreign key is in the entity',
      {
        flags: (command) =>
          withSides(command)
            .addOption(
              new Option('--kind <kind>', 'the kind (default: many-to-one)').choices(['many-to-one', 'one-to-one']),
            )
            .option('--column <name>', 'the column of the foreign key')
            .option('--references <field>', 'refer to this field instead of the primary key')
            .option('--required', 'do not allow null')
            .option('--on-delete <action>', 'cascade, set-null, restrict, no-action or set-default'),
        examples: ['ormshift add association Post User --name author --required'],
        perform: async (options) => (await import('../../commands/edit/add-association.js')).addAssociation(options),
      },
    ),
    editCommand<AddManyToManyOptions>('many-to-many <entity> <target>', 'add a relation through a join table', {
      flags: (command) => withSides(command).option('--table <name>', 'the join table'),
      examples: ['ormshift add many-to-many Post Tag'],
      perform: async (options) => (await import('../../commands/edit/add-many-to-many.js')).addManyToMany(options),
    }),
    editCommand<AddIndexOptions>('index <entity> <fields...>', 'add an index', {
      flags: (command) =>
        withTemplate(withModule(command))
          .option('--name <name>', 'its name')
          .option('--unique', 'allow each combination once'),
      examples: ['ormshift add index Post author title --unique'],
      perform: async (options) => (await import('../../commands/edit/add-index.js')).addIndex(options),
    }),
    editCommand<AddInheritanceOptions>('inheritance <entity> <children...>', 'make entities extend another', {
      flags: (command) =>
        withModule(command)
          .option('--type <type>', "one of the ORM's inheritance types (default: the first)")
          .option('--discriminator <column>', 'the column that tells the classes apart')
          .option('--value <value>', 'what it holds for the child'),
      examples: ['ormshift add inheritance Post Video Gallery --type JOINED'],
      perform: async (options) => (await import('../../commands/edit/add-inheritance.js')).addInheritance(options),
    }),
    editCommand<AddRegionOptions>('region <name> [entities...]', 'add a named group of entities to the diagram', {
      flags: withLook,
      examples: ['ormshift add region Content Post Comment --color gold'],
      perform: async (options) => (await import('../../commands/edit/regions-and-notes.js')).addRegion(options),
    }),
    editCommand<AddNoteOptions>('note <text>', 'add a note to the diagram', {
      flags: (command) =>
        withLook(command)
          .option('--title <text>', 'its heading')
          .option('--entity <name>', 'show it in the box of this entity'),
      examples: ['ormshift add note "Ask before renaming." --entity Post'],
      perform: async (options) => (await import('../../commands/edit/regions-and-notes.js')).addNote(options),
    }),
  ],
};
