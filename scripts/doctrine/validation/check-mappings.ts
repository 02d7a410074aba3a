// What Doctrine throws on while it loads a mapping, whichever file it came from.
import { type Element, entitiesOf, type Model, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { settingsOf } from '../configuration/applications.js';

const words = (list: string): string[] => list.split(' ');

const FETCH_MODES = words('LAZY EAGER EXTRA_LAZY');
const CASCADES = words('all persist remove refresh merge detach');
const EVENTS = words(
  'prePersist postPersist preUpdate postUpdate preRemove postRemove postLoad preFlush ' +
    'onFlush postFlush onClear loadClassMetadata onClassMetadataNotFound',
);
const MEMBERS = new Set(['field', 'embedded', 'association']);

/** By element: the attributes that it needs, and the one that takes a keyword. */
const RULES: Map<string, { needs?: string[]; keyword?: [string, string[]] }> = new Map([
  ['entity', { needs: ['name'] }],
  ['field', { needs: ['name'], keyword: ['generator', words('AUTO IDENTITY SEQUENCE NONE CUSTOM UUID TABLE')] }],
  ['sequence', { needs: ['name'] }],
  ['embedded', { needs: ['name'] }],
  ['association', { needs: ['name'], keyword: ['fetch', FETCH_MODES] }],
  ['field-override', { needs: ['name'] }],
  ['association-override', { needs: ['name'], keyword: ['fetch', FETCH_MODES] }],
  ['order-by', { needs: ['field'] }],
  ['inheritance', { keyword: ['type', words('SINGLE_TABLE JOINED TABLE_PER_CLASS NONE')] }],
  ['discriminator', { needs: ['column'] }],
  ['subclass', { needs: ['class'] }],
  ['callback', { needs: ['event', 'method'] }],
  ['listener', { needs: ['class'] }],
  ['cache', { keyword: ['usage', words('READ_ONLY NONSTRICT_READ_WRITE READ_WRITE')] }],
]);

const OWN_KEYWORDS = new Map([
  ['change-tracking-policy', words('DEFERRED_IMPLICIT DEFERRED_EXPLICIT NOTIFY')],
  ['generated', words('NEVER INSERT ALWAYS')],
]);

export function checkMappings(context: ScriptContext, model: Model): void {
  for (const entity of entitiesOf(model)) {
    const visit = (node: Element, parent: Element): void => {
      // Most of a model is fields, in which only these can be at fault.
      if (node.name === 'field' && node.attributes.name && !node.attributes.generator && node.children.length === 0)
        return;
      for (const [fault, hint = 'Correct the mapping first.'] of faultsOf(node, parent)) {
        const at = node.attributes._at ?? parent.attributes._at;
        const message = `Doctrine cannot load this: ${fault}.`;
        context.report({ severity: 'error', code: 'BAD_DEFINITION', at, entity: nameOf(entity), message, hint });
      }
      if (node.name !== 'orm-attributes') for (const inner of node.children) visit(inner, node);
    };
    visit(entity, entity);
  }
}

function faultsOf(node: Element, parent: Element): [fault: string, hint?: string][] {
  const faults: [string, string?][] = [];
  const { attributes } = node;
  const expect = (setting: string, value: string | undefined, allowed: string[] | undefined): void => {
    if (value === undefined || !allowed || allowed.includes(value)) return;
    faults.push([`"${value}" is no valid ${setting}`, `Use one of ${allowed.join(', ')}.`]);
  };
  const { needs = [], keyword } = RULES.get(node.name) ?? {};
  for (const name of needs) {
    if (attributes[name] || partsOf(node, 'constant').some((constant) => constant.attributes.for === name)) continue;
    faults.push([`the ${node.name} has no ${name}`]);
  }
  if (keyword) expect(keyword[0], attributes[keyword[0]], keyword[1]);

  if (node.name === 'orm-attributes') {
    for (const own of node.children) expect(nameOf(own), own.text ?? '', OWN_KEYWORDS.get(nameOf(own)));
  } else if (node.name === 'callback' && parent.name === 'entity' && attributes.event) {
    expect('event', attributes.event, EVENTS);
  } else if (
    node.name === 'index' &&
    partsOf(node, 'index-column').length > 0 === partsOf(node, 'index-field').length > 0
  ) {
    faults.push(['an index needs either columns or fields']);
  } else if (node.name === 'join-table' && attributes.name === '') {
    faults.push(['the join table has no name, and gets none from the naming strategy']);
  } else if (node.name === 'association') {
    const cascades = attributes.cascade ? words(attributes.cascade) : [];
    if (!cascades.includes('all')) for (const cascade of cascades) expect('cascade', cascade, CASCADES);
    if (attributes.kind?.endsWith('-to-many') && !attributes.target)
      faults.push([`${nameOf(node)} has no target entity`]);
  } else if (node.name === 'entity') {
    const seen = new Set<string>();
    for (const name of node.children.filter((member) => MEMBERS.has(member.name)).map(nameOf)) {
      if (name && seen.has(name)) faults.push([`${name} is mapped twice`]);
      seen.add(name);
    }
  }
  return faults;
}

/** One warning for each class that associations point at and no mapping defines. */
export function warnOfUnknownTargets(context: ScriptContext, model: Model, mappedElsewhere: string[] = []): void {
  const entities = entitiesOf(model);
  const known = new Set([...entities.map(nameOf), ...mappedElsewhere]);
  for (const [name, { value }] of settingsOf(context).targets) if (known.has(value)) known.add(name);
  for (const entity of entities) {
    for (const { attributes } of partsOf(entity, 'association')) {
      const { target, _at: at } = attributes;
      if (!target || known.has(target)) continue;
      known.add(target);
      context.report({
        severity: 'warning',
        code: 'UNKNOWN_TARGET',
        at,
        entity: nameOf(entity),
        classes: [target],
        message: `${target} is the target of an association, and is not among the mappings.`,
        hint: 'That is fine for a class of another package, or an interface that the application resolves.',
      });
    }
  }
}
