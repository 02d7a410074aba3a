// The dialogs that add something, with the choices that the project and its configuration give.
import type { OrmConfiguration } from '../../../config/configuration.js';
import { listOf } from '../../../config/scopes.js';
import type { Run } from '../../../pipeline/run/run.js';
import type { Entity } from '../../../tree/element.js';
import type { Draft } from '../../edit/draft.js';
import type { EditName, Named } from '../../edit/edits.js';
import { KEY_ACTIONS, MODEL_SETTINGS } from '../../edit/model-settings.js';
import { nameOf } from '../../edit/names.js';
import { typesFor } from '../../edit/settings.js';
import type { Action, Input } from '../protocol.js';

export const sentenceCase = (name: string): string =>
  name.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase());

export const input = (key: string, type: Input['type'], more: Partial<Input> = {}): Input => ({
  key,
  type,
  label: sentenceCase(key),
  ...more,
});

const action = (edit: EditName, label: string, given: object, inputs: Input[], id: string = edit): Action => ({
  id,
  label,
  edit: { edit, ...given },
  inputs,
});

const NAME = input('name', 'text', { isRequired: true });
const RARE = { isAdvanced: true };

/** A choice that is asked for only if there is something to choose from. */
const choice = (key: string, choices: string[], more: Partial<Input> = {}, least = 1): Input[] =>
  choices.length < least ? [] : [input(key, 'choice', { choices, ...more })];

function presets(orms: readonly OrmConfiguration[], kind: string): Input[] {
  const names = orms
    .flatMap(({ templates }) => templates)
    .flatMap(({ element, useCase, selector, node }) =>
      element === kind && useCase === 'template' ? (selector ?? node.children[0]?.attributes.name ?? []) : [],
    );
  return choice('template', [...new Set(names)], { help: 'A preset from the configuration to start from.', ...RARE });
}

const writableOrms = ({ orms }: Run): OrmConfiguration[] =>
  orms.filter(({ formats }) => formats.some(({ writable }) => writable));

function moduleInputs(run: Run): Input[] {
  const formats = run.formats.flatMap(({ name, writable, isDesign }) => (writable && !isDesign ? name : []));
  return [
    ...choice('format', formats, { help: 'The format of the definitions. It must be one of the ORM.', ...RARE }),
    input('path', 'text', {
      help: 'Their file or folder. Without one, it is where the framework expects them.',
      ...RARE,
    }),
    input('namespace', 'text', { help: 'The namespace of the entities.', ...RARE }),
  ];
}

/** What `init` takes. */
export function startInputs(run: Run): Input[] {
  const orms = writableOrms(run);
  const usual = orms.find(({ settings }) => settings.get('Edit/IsUsual') === 'true') ?? orms[0];
  const help = orms.flatMap(({ name, caption }) => (name === caption ? [] : `${name} is ${caption}.`)).join(' ');
  return [
    input('orm', 'choice', {
      label: 'ORM',
      choices: orms.map(({ name }) => name),
      value: usual?.name,
      isRequired: true,
      help,
    }),
    ...moduleInputs(run),
  ];
}

/** `module` is the one that gets what is added. Without it the user is asked, if there are several. */
export function projectActions(draft: Draft, module?: string): Action[] {
  const names = draft.modules.map(nameOf);
  const word = draft.moduleWord();
  const where = (more: Partial<Input>): Input[] =>
    module === undefined ? choice('module', names, { label: sentenceCase(word), ...more }, 2) : [];
  const parents = draft.entities.filter(({ attributes }) => attributes.kind === 'mapped-superclass').map(nameOf);
  const { table, kind } = MODEL_SETTINGS.entity ?? {};
  const color = input('color', 'color', { label: 'Colour' });
  const addModule = action('add-module', `Add ${word}`, {}, [
    NAME,
    ...choice(
      'orm',
      writableOrms(draft.run).map(({ name }) => name),
      { label: 'ORM', isRequired: names.length === 0, ...RARE },
    ),
    ...moduleInputs(draft.run),
  ]);
  if (names.length === 0) return [addModule];
  return [
    action('add-entity', 'Add entity', { module }, [
      { ...NAME, help: 'The name of the class, such as Post.' },
      ...where({ isRequired: true, value: names[0] }),
      input('table', 'text', { help: table?.help, ...RARE }),
      input('kind', 'choice', { ...kind, ...RARE }),
      ...choice('extends', parents, { help: 'A mapped superclass to inherit members from.', ...RARE }),
      ...presets(
        draft.modules.map((one) => draft.ormOf(one)),
        'entity',
      ),
    ]),
    action('add-region', 'Add region', { module }, [
      NAME,
      ...where({ help: 'Without one, it is that of the boxes inside.' }),
      color,
    ]),
    action('add-note', 'Add note', { module }, [
      input('text', 'multiline', { isRequired: true }),
      input('title', 'text'),
      color,
    ]),
    ...(module === undefined ? [addModule] : []),
  ];
}

/** `target` is the other end of a drag. Without it the user is asked. */
export function relationActions(draft: Draft, subject: Named<string>, target?: string): Action[] {
  const entity = draft.entity(subject.name, subject.module);
  const orm = draft.ormOf(entity);
  const lacks = listOf(orm.settings.get('Edit/Lacks'));
  const peers = draft.modules
    .filter((module) => draft.ormOf(module) === orm)
    .flatMap(({ children }) => children.filter(({ name }) => name === 'entity').map(nameOf));
  const given = { entity: subject.name, module: subject.module, target };
  const sides = [
    ...(target === undefined ? choice('target', peers, { isRequired: true }) : []),
    input('name', 'text', { help: 'The property of this entity. Without a name, it is called after the target.' }),
    input('inverse', 'text', {
      label: 'Inverse side',
      help: 'The property of the target that points back. Without a name, it is called after this entity.',
    }),
    input('noInverse', 'flag', { label: 'No inverse side', help: 'The target gets no property.', turnsOff: 'inverse' }),
  ];
  const key = [
    input('required', 'flag', { help: 'Every row must have one.' }),
    input('onDelete', 'choice', {
      ...MODEL_SETTINGS['join-column']?.['on-delete'],
      label: 'On delete',
      choices: KEY_ACTIONS,
    }),
    input('column', 'text', { help: 'The column of the foreign key.', ...RARE }),
  ];
  const toOne = [...sides, ...(lacks.includes('join-column') ? [] : key), ...presets([orm], 'association')];
  const table = lacks.includes('join-table') ? [] : [input('table', 'text', { label: 'Join table', ...RARE })];
  const hierarchy = [
    ...choice('type', orm.inheritanceTypes, { help: MODEL_SETTINGS.inheritance?.type?.help }),
    input('discriminator', 'text', { help: MODEL_SETTINGS.discriminator?.column?.help, ...RARE }),
    input('value', 'text', { help: MODEL_SETTINGS.subclass?.value?.help, ...RARE }),
  ];
  const inheritance = (): Action[] => {
    if (orm.inheritanceTypes.length === 0 || target === subject.name) return [];
    if (orm.settings.get('Edit/Inheritance') === 'classes') {
      const classes = input('children', 'list', {
        label: 'Subclasses',
        isRequired: true,
        help: 'The names of the new classes.',
      });
      return target === undefined
        ? [
            action('add-inheritance', 'Add subclasses', { entity: subject.name, module: subject.module }, [
              classes,
              ...hierarchy,
            ]),
          ]
        : [];
    }
    const others = peers.filter((name) => name !== subject.name);
    const parent = target === undefined ? choice('entity', others, { label: 'Parent', isRequired: true }) : [];
    if (others.length === 0 || draft.lineageOf(entity).length > 1) return [];
    return [
      action('add-inheritance', 'Extend', { entity: target, module: subject.module, children: [subject.name] }, [
        ...parent,
        ...hierarchy,
      ]),
    ];
  };
  return [
    action('add-association', 'Many to one', { ...given, kind: 'many-to-one' }, toOne, 'add-many-to-one'),
    action('add-association', 'One to one', { ...given, kind: 'one-to-one' }, toOne, 'add-one-to-one'),
    action('add-many-to-many', 'Many to many', given, [...sides, ...table, ...presets([orm], 'many-to-many')]),
    ...inheritance(),
  ];
}

export function memberActions(draft: Draft, entity: Entity, { name, module }: Named<string>): Action[] {
  const orm = draft.ormOf(entity);
  const lacks = listOf(orm.settings.get('Edit/Lacks'));
  const setting = (key: string, more: Partial<Input> = {}): Input[] => {
    const { type = 'text', help } = MODEL_SETTINGS.field?.[key] ?? {};
    return lacks.includes(`field/${key}`) ? [] : [input(key, type, { help, ...more })];
  };
  const indexable = draft
    .allMembersOf(entity)
    .filter(
      ({ node: { name, attributes } }) =>
        name === 'field' || (attributes.kind?.endsWith('to-one') && !attributes['mapped-by']),
    )
    .map(({ node }) => nameOf(node));
  const types = typesFor(draft, entity);
  const isNullable = orm.settings.get('Edit/Default/field/nullable') === 'true';
  return [
    action('add-field', 'Add field', { entity: name, module }, [
      NAME,
      ...setting('type', types.length > 0 ? { choices: types } : { type: 'text' }),
      ...setting('length'),
      ...(isNullable ? [input('required', 'flag', { help: 'It may not be null.' })] : setting('nullable')),
      input('unique', 'flag', { help: MODEL_SETTINGS.field?.unique?.help }),
      ...['column', 'precision', 'scale', 'default', 'primary'].flatMap((key) => setting(key, RARE)),
      ...(orm.dataTypes.some(({ hasEnumValues }) => hasEnumValues)
        ? [input('values', 'text', { help: 'The values of an enumeration, with commas.', ...RARE })]
        : []),
      ...presets([orm], 'field'),
    ]),
    action('add-index', 'Add index', { entity: name, module }, [
      input('fields', 'list', { choices: indexable, isClosed: true, isRequired: true }),
      input('unique', 'flag', { help: MODEL_SETTINGS.index?.unique?.help }),
      input('name', 'text'),
      ...presets([orm], 'index'),
    ]),
  ];
}
