// How generated code reaches the entity manager.
import type { DefineStep } from 'ormshift/kit';
import { template } from './names.js';

const CONTAINER = 'Doctrator\\EntityManagerContainer';

export function addContainer(step: DefineStep): void {
  if (step.hasClass(CONTAINER)) return;
  const container = step.addClass(CONTAINER);
  container.setModifier('final');
  container.addTemplate(template('entity-manager-container'));
}

/** Lets the entity's methods find the manager that loaded or persisted it, with nothing to set up. */
export function rememberManager(step: DefineStep): void {
  const { base } = step.definitions;
  addContainer(step);
  if (!base.method('rememberEntityManager')) base.addTemplate(template('remember-entity-manager'));
}
