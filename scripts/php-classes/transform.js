/** @import { Element } from '../../src/index.js' */
/** @import { Job } from './dialect.js' */

/**
 * Runs one of the two stylesheets of a class format.
 * @type {(job: Job, direction: 'importStylesheet' | 'exportStylesheet', modules: Element[], options?: { quiet?: boolean }) => Promise<Element>}
 */
export function transform({ context, notation }, direction, modules, options) {
  const model = context.tree.element('model', { ...context.options, notation }, modules);
  return context.transform(context.format[direction] ?? '', model, options);
}
