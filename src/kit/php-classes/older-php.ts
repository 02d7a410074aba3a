// Takes out of new code the types that the application's oldest PHP would not parse.
import type { Element } from '../../tree/element.js';
import { isAtLeast, releaseOf } from '../composer.js';
import { partsOf } from '../model/queries.js';
import type { Job } from './dialect.js';

/** The oldest PHP that Composer allows, where it is too old for some types. Attributes need PHP 8 anyway. */
export function olderPhp({ context, notation }: Job): number[] | undefined {
  const release = notation === 'annotation' ? releaseOf(context, 'php') : undefined;
  return isAtLeast(release, 8) ? undefined : release;
}

/** Changes a class or member definition in place. A property's type moves to its docblock. */
export function fitToPhp(job: Job, release: number[], node: Element): void {
  for (const inner of node.children)
    if (/^(property|method|parameter)$/.test(inner.name)) fitToPhp(job, release, inner);
  const setting = node.name === 'method' ? 'returns' : 'type';
  const type = node.attributes[setting];
  // A property that is declared again must keep the type of its first declaration.
  if (type === undefined || (node.name === 'property' && !node.attributes._new)) return;
  if (isAtLeast(release, ...firstReleaseWith(type, node.name))) return;
  delete node.attributes[setting];
  if (node.name !== 'property' || partsOf(node, 'doc').length > 0) return;
  const documented = type.replace(/^\?(.*)/, '$1|null').replace(/[^|]+/g, '{{$&}}');
  node.children.unshift(job.context.tree.element('doc', {}, `@var ${documented}`));
}

function firstReleaseWith(type: string, place: string): number[] {
  if (/\||^mixed$/.test(type)) return [8];
  if (place === 'property') return [7, 4];
  if (/^\??object$/.test(type)) return [7, 2];
  if (/^\?|^(void|iterable)$/.test(type)) return [7, 1];
  return place === 'method' || /^(string|int|float|bool)$/.test(type) ? [7] : [5];
}
