// The extension that every entity gets: mapping, properties, accessors, and access by name.
import { type DefineStep, type Element, type Extension, nameOf, shortName } from 'ormshift/kit';
import { addAccessors } from './core/accessors.js';
import { adoptBehaviors } from './core/adopt-behaviors.js';
import { checkEntity } from './core/check-entity.js';
import { checkOwnClasses } from './core/check-own-classes.js';
import { completeRelations } from './core/complete-relations.js';
import { addMapping, redeclareInherited } from './core/mapping.js';
import { placeClasses } from './core/place-classes.js';
import { addProperty } from './core/properties.js';
import { warnOfSurprises } from './core/warn-of-surprises.js';
import { isExposed, suffixOf, template } from './names.js';

export default {
  configure: adoptBehaviors,

  check(step) {
    completeRelations(step);
    checkEntity(step);
  },

  define(step) {
    const { entity, definitions, php } = step;
    const { base, own, baseRepository, repository } = definitions;
    own.setDoc(
      `Your own code goes here. ormshift writes this file once, and keeps the class that it extends up to date.`,
    );
    base.addMethod({ name: '__construct', code: entity.ancestors.length > 0 ? 'parent::__construct();' : undefined });
    addMapping(step);
    for (const member of entity.members) {
      const type = addProperty(step, member);
      if (isExposed(member)) addAccessors(step, member, type);
    }
    addAccessByName(step);
    repository?.setDoc(`Your own queries for ${shortName(entity.name)} go here. ormshift writes this file once.`);
    baseRepository?.setDoc(`@extends ${php.class('Doctrine\\ORM\\EntityRepository')}<${php.class(entity.name)}>`);
    warnOfSurprises(step);
  },

  async finish(step) {
    redeclareInherited(step);
    placeClasses(step);
    await checkOwnClasses(step);
  },
} satisfies Extension;

function addAccessByName({ entity, definitions: { base }, php, context: { tree } }: DefineStep): void {
  const members = [...new Map(entity.allMembers.filter(isExposed).map((member) => [nameOf(member), member])).values()];
  const addList = (name: string, listed: Element[]): void => {
    const names = listed.map((member) => tree.element('value', {}, nameOf(member)));
    base.addConstant(name, tree.element('array', {}, names)).attributes.visibility = 'protected';
  };
  const arms = (call: (suffix: string) => string): string =>
    members.map((member) => `${php.string(nameOf(member))} => ${call(suffixOf(member))},`).join('\n');

  addList(
    'COLUMNS',
    members.filter(({ name }) => name !== 'association'),
  );
  addList(
    'OWNING_RELATIONS',
    members.filter(({ name, attributes }) => name === 'association' && !attributes['mapped-by']),
  );
  base.addTemplate(template('by-name'), {
    getters: arms((suffix) => `$this->get${suffix}()`),
    setters: arms((suffix) => `$this->set${suffix}($value)`),
  });
  if (entity.ancestors.length === 0) base.addTemplate(template('arrays'));
}
