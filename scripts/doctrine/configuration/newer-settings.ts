// The settings that ORM 3 gained after 3.0, and that the model holds.
import { type Element, entitiesOf, extraOf, is, isAtLeast, type Model, type Setting } from 'ormshift/kit';
import { doctrineSettings, firstReleaseOf, isOfOrm3 } from '../settings.js';

/** What came with a release and is no row of the table. The stylesheets ask for these names too. */
const NEWER_NOTATIONS: Setting[] = [{ name: 'option-objects', since: '3.6' }];

/** The ones that may be written for `release`, as a list with spaces. An unknown release is taken for the newest. */
export const newerSettingsOf = (release: number[] | undefined): string =>
  [...doctrineSettings('*'), ...NEWER_NOTATIONS]
    .filter((setting) => isOfOrm3(setting) && (!release || isAtLeast(release, ...firstReleaseOf(setting))))
    .map(({ name }) => name)
    .join(' ');

/** The model has a key's members in the order of the key. */
export function orderKeys(model: Model): void {
  for (const entity of entitiesOf(model))
    entity.children = inKeyOrder(entity.children, (member) => extraOf(member, 'key-position'));
}

/** `members`, with those of the key sorted as Doctrine sorts them: by position, where none counts as 0. */
export function inKeyOrder(members: Element[], positionOf: (member: Element) => string | undefined): Element[] {
  const key = members.filter((member) => is(member, 'primary'));
  if (key.length < 2) return members;
  const sorted = key.toSorted((a, b) => (Number(positionOf(a)) || 0) - (Number(positionOf(b)) || 0));
  return members.map((member) => sorted[key.indexOf(member)] ?? member);
}
