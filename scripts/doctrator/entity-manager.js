// How generated code reaches the entity manager.
import { template } from './names.js';

/** @import { DefineStep } from '../../src/index.js' */

const CONTAINER = 'Doctrator\\EntityManagerContainer';

/** @type {(step: DefineStep) => void} */
export function addContainer(step) {
  if (step.hasClass(CONTAINER)) return;
  const container = step.addClass(CONTAINER);
  container.setModifier('final');
  container.addTemplate(template('entity-manager-container'));
}

/**
 * Lets the entity's methods find the manager that loaded or persisted it, with nothing to set up.
 * @type {(step: DefineStep) => void}
 */
export function rememberManager(step) {
  const { base } = step.definitions;
  addContainer(step);
  if (!base.method('rememberEntityManager')) base.addTemplate(template('remember-entity-manager'));
}
