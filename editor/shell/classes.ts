/** Joins class names. Of an object, it takes the keys whose values are truthy. */
export function classes(...parts: (string | Record<string, unknown>)[]): string {
  return parts
    .flatMap((part) => (typeof part === 'string' ? part : Object.keys(part).filter((key) => part[key])))
    .join(' ');
}
