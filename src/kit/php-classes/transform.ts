import type { Element, Module } from '../../tree/element.js';
import type { Job } from './dialect.js';

/** Runs one of the two stylesheets of a class format. */
export function transform(
  { context, notation }: Job,
  direction: 'importStylesheet' | 'exportStylesheet',
  modules: Module[],
  options?: { quiet?: boolean },
): Promise<Element> {
  const model = context.tree.element('model', { ...context.options, notation }, modules);
  return context.transform(context.format[direction] ?? '', model, options);
}
