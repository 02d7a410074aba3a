import type { DataType } from './configuration.js';

/** The unified names of one of an ORM's types, the closest first. None for a type that is not configured. */
export function unifiedNamesOf(types: readonly DataType[], name: string): readonly string[] {
  return types.findLast((type) => type.name === name)?.unifiedNames ?? [];
}

/**
 * The ORM's type for the first of `unifiedNames` that it knows. A type that stands for the name
 * wins over one that only lists it.
 */
export function mapType(unifiedNames: readonly string[], types: readonly DataType[]): string | undefined {
  for (const name of unifiedNames) {
    const match =
      types.find((type) => type.unifiedNames[0] === name) ?? types.find((type) => type.unifiedNames.includes(name));
    if (match) return match.name;
  }
  return undefined;
}
