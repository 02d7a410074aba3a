export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count === 0 ? 'No' : count} ${count === 1 ? one : many}`;

/** Such as "Post, Tag, User and 4 more", without the namespaces. */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, 3).map((name) => name.replace(/.*\\/, ''));
  return new Intl.ListFormat('en-GB').format(names.length > 3 ? [...shown, `${names.length - 3} more`] : shown);
}
