// What Composer's version constraints allow.
import { isAtLeast } from '../../kit/composer.js';
import type { Release } from '../../kit/upgrade-api.js';

/** The lowest release that a version or a constraint allows. A branch such as `dev-main` has none. */
export function lowestOf(constraint: unknown): Release | undefined {
  if (typeof constraint !== 'string') return undefined;
  const releases = constraint.split(/\|+/).flatMap((choice) => {
    const release = /^\s*(?:[~^=]|>=?)?\s*v?(\d+(?:\.\d+){0,2})/.exec(choice)?.[1];
    return release ? [release.split('.').map(Number)] : [];
  });
  return releases.find((release) => releases.every((other) => isAtLeast(other, ...release)));
}

/** Whether a constraint such as `^2.6 || ~2.7` certainly allows only major versions below that of `release`. */
export function endsBelow(constraint: unknown, [major = 0]: Release = []): boolean {
  if (typeof constraint !== 'string') return false;
  return constraint.split(/\|+/).every((choice) => {
    const within = /^\s*[~^=]?v?(\d+)[\d.*x]*(?:@\w+)?\s*$/.exec(choice)?.[1];
    const [, below, minor = '0'] = /<\s*(\d+)(?:\.(\d+))?/.exec(choice) ?? [];
    return Number(within) < major || Number(below) < major || (Number(below) === major && minor === '0');
  });
}
