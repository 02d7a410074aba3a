import type { Job } from './dialect.js';
import type { Site } from './lineage.js';

/**
 * A property's declared type as `php-type`, and what the ORM infers from it as `inferred-type`, `inferred-enum`
 * and `inferred-class`.
 */
export const typeFacts = (job: Job, { node }: Site): Promise<Record<string, string | undefined>> =>
  factsOfType(job, node.attributes.type);

export async function factsOfType(
  { dialect, index }: Job,
  written: string | undefined,
): Promise<Record<string, string | undefined>> {
  if (written === undefined) return {};
  const name = written.replace(/^\?|^null\||\|null$/, '');
  if (/[|&]/.test(name)) return { 'php-type': written };
  // Doctrine does not resolve `self`.
  const isClass = /[A-Z\\]/.test(name);
  const inferred = dialect.infer(
    name,
    isClass && !/^Date(Time|Interval)/.test(name) ? await index.find(name) : undefined,
  );
  return {
    'php-type': written,
    'inferred-type': inferred.type,
    'inferred-enum': inferred['enum-type'],
    'inferred-class': isClass && !dialect.infersNoClass ? name : undefined,
  };
}
