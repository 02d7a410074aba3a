// The properties of what is selected, and what can be done with it.
import { child, children, type Element } from '../../../tree/element.js';
import { groupBy } from '../../../tree/group-by.js';
import { behaviorsToAdd } from '../../edit/behaviors.js';
import type { Draft } from '../../edit/draft.js';
import type { ElementKind, Named } from '../../edit/edits.js';
import { nameOf, shortName } from '../../edit/names.js';
import { type Setting, settingsOf } from '../../edit/settings.js';
import { elementIn, type Found } from '../../edit/subject.js';
import { type Picture, subjectAt } from '../picture/picture.js';
import type { Action, Property, Sheet } from '../protocol.js';
import { input, memberActions, projectActions, relationActions, sentenceCase } from './actions.js';

export function sheetOf(draft: Draft, picture: Picture, id: string | undefined): Sheet {
  const bare = { id, groups: [], parts: [], actions: [] };
  if (id === undefined)
    return { ...bare, kind: 'Project', title: draft.tree.attributes.name ?? '', actions: projectActions(draft) };
  const subject = subjectAt(picture, id);
  const box = picture.boxes.find((one) => one.id === id);
  if (!subject || !isInFile(draft, subject))
    return { ...bare, kind: 'Not in the project file', title: box?.name ?? subject?.name ?? '' };

  const found = elementIn(draft, subject);
  const { node } = found;
  const isMember = subject.entity !== undefined;
  const name = isMember ? subject.name : subject.kind === 'entity' ? shortName(nameOf(node)) : nameOf(node);
  const renaming: Property[] =
    subject.kind === 'note'
      ? []
      : [
          {
            ...input('to', 'text', { label: 'Name', value: name, isRequired: true }),
            edit: { edit: 'rename', ...subject },
          },
        ];
  const settings = settingsOf(draft, found).filter(
    ({ isMap, isLacking, value }) => !isMap && (!isLacking || value !== undefined),
  );
  const groups = [...groupBy(settings, (setting) => groupOf(draft, found, setting))].map(([title, group]) => ({
    title,
    properties: [...(title === GENERAL ? renaming : []), ...group.map((setting) => toProperty(subject, setting))],
  }));
  return {
    id,
    kind: sentenceCase(
      subject.kind === 'module'
        ? draft.moduleWord(node)
        : (node.attributes.kind ?? (node.name === 'inverse' ? 'inverse side' : node.name)),
    ),
    title: isMember ? subject.name : nameOf(node) || (node.attributes.title ?? ''),
    groups: groups[0]?.title === GENERAL ? groups : [{ title: GENERAL, properties: renaming }, ...groups],
    parts: [
      ...(box?.rows ?? []).map(({ id, kind, name, type }) => ({ id, kind, name, detail: type })),
      ...(box?.indexes ?? []).map(({ id, name, columns }) => ({
        id,
        kind: 'index' as const,
        name,
        detail: columns.join(', '),
      })),
    ],
    actions: [
      ...additionsTo(draft, node, subject),
      ...behaviorAdditions(draft, found, subject),
      ...changesTo(draft, node, subject, name),
    ],
  };
}

const GENERAL = 'General';

/** A behavior can add members that the project file does not have. */
function isInFile(draft: Draft, { kind, entity, module, name }: Named<ElementKind>): boolean {
  if (kind !== 'field' && kind !== 'association') return true;
  return draft.membersOf(draft.entity(entity ?? '', module)).some(({ node }) => nameOf(node) === name);
}

function groupOf(draft: Draft, { node, entity }: Found, { path }: Setting): string {
  const [part = '', behavior] = path.split('/');
  if (part === 'behavior') return `Behavior ${behavior}`;
  const parts = path.replace(/(^|\/)orm\/.*|\/?[^/]*$/, '');
  if (parts) return sentenceCase(parts.replaceAll('/', ': ').replace(/\[(\d+)\]/g, ' $1'));
  return part === 'orm' ? draft.ormOf(entity ?? node).caption : GENERAL;
}

function toProperty(subject: Named<ElementKind>, setting: Setting): Property {
  const { type, path, key, value, choices, isClosed, help, caption } = setting;
  const name = key ?? path.replace(/^(.*\/)?orm\/|^behavior\/[^/]*\//, '').replaceAll('/', ': ');
  const isChoice = type === 'choice' && typeof value === 'string' && choices?.includes(value) === false;
  return {
    key: 'value',
    label: caption ?? (key === 'color' ? 'Colour' : sentenceCase(name).replace(/^Php/, 'PHP')),
    type: type === 'choice' && !choices?.length ? 'text' : type,
    choices: isChoice ? [...choices, value] : choices,
    isClosed,
    help,
    default: setting.default,
    value: type === 'flag' && typeof value === 'string' ? /^(true|t|yes|y|on|1)$/i.test(value) : value,
    isAdvanced: value === undefined && (setting.isAdvanced ?? key === undefined),
    edit: { edit: 'set', ...subject, setting: path },
  };
}

function additionsTo(draft: Draft, node: Element, subject: Named<ElementKind>): Action[] {
  if (subject.kind === 'module') return projectActions(draft, subject.name);
  return subject.kind === 'entity' ? [...memberActions(draft, node, subject), ...relationActions(draft, subject)] : [];
}

function behaviorAdditions(draft: Draft, { node, entity }: Found, subject: Named<ElementKind>): Action[] {
  const choices = entity ? behaviorsToAdd(draft.ormOf(entity), node) : [];
  if (choices.length === 0) return [];
  const help = 'Its settings then appear among the properties.';
  const inputs = [input('value', 'choice', { label: 'Behavior', choices, isRequired: true, help })];
  return [
    { id: 'add-behavior', label: 'Add behavior', edit: { edit: 'set', ...subject, setting: 'behavior' }, inputs },
  ];
}

function changesTo(draft: Draft, node: Element, subject: Named<ElementKind>, name: string): Action[] {
  const { kind } = subject;
  const stored = kind === 'entity' ? 'Table' : node.name === 'field' ? 'Column' : undefined;
  const inputs = [input('to', 'text', { label: 'New name', value: name, isRequired: true })];
  if (stored)
    inputs.push(
      input(`rename${stored}`, 'flag', {
        label: `Rename the ${stored.toLowerCase()} too`,
        help: 'Otherwise the database keeps the name that it has.',
      }),
    );
  const actions: Action[] =
    kind === 'note' ? [] : [{ id: 'rename', label: 'Rename', edit: { edit: 'rename', ...subject }, inputs }];
  if (kind === 'entity' && (child(node, 'inheritance') || node.attributes.extends || draft.lineageOf(node).length > 1))
    actions.push({
      id: 'remove-inheritance',
      label: 'Remove inheritance',
      edit: { edit: 'remove', ...subject, kind: 'inheritance' },
      inputs: [],
    });
  for (const behavior of new Set(children(node, 'behavior').map(nameOf)))
    actions.push({
      id: `remove-behavior-${behavior}`,
      label: `Remove behavior ${behavior}`,
      edit: { edit: 'set', ...subject, setting: `behavior/${behavior}`, value: null },
      inputs: [],
    });
  return [...actions, { id: 'remove', label: 'Remove', edit: { edit: 'remove', ...subject }, inputs: [] }];
}
