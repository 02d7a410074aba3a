// Many diagnostics can have one cause: a class that is missing, or all of vendor/. Each cause gets one line.
import { groupBy } from '../tree/group-by.js';
import type { Diagnostic, Place } from './diagnostic.js';

const NAMED_CLASSES = 3;

const amount = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

/** By code: what follows from the missing classes, given the number of places. */
const CONSEQUENCES = new Map<string, (places: number) => string>([
  ['UNKNOWN_CLASS', () => 'Any mapping that they hold is not read.'],
  ['UNKNOWN_PARENT', () => 'Any mapping that they hold is not read.'],
  ['UNKNOWN_CONSTANT', (places) => `The value of their constants is not known in ${amount(places, 'place')}.`],
  ['LOST_SETTING', (places) => `${amount(places, 'setting')} with one of their constants would be lost.`],
  ['UNREAD_CODE', (places) => `Mapping code that uses them is not read in ${amount(places, 'place')}.`],
  ['UNKNOWN_TARGET', () => 'What refers to them is not checked.'],
  ['NOT_CHECKED', (places) => `${amount(places, 'mapped class is', 'mapped classes are')} only partly checked.`],
  [
    'ADDED_MEMBER',
    (places) =>
      `${amount(places, 'property that may come from them is', 'properties that may come from them are')} declared ` +
      'again to hold the mapping, and must get the same visibility, type and default as there.',
  ],
  [
    'MISSING_PROPERTY',
    (places) => `In ${amount(places, 'class', 'classes')}, properties that may come from them are not added.`,
  ],
  ['CANNOT_PLACE', (places) => `${amount(places, 'callback')} that may come from them cannot be placed.`],
]);

/** `awaitsInstall` says whether "composer install" may bring a class. The order of the diagnostics is kept. */
export function onePerCause(
  diagnostics: readonly Diagnostic[],
  awaitsInstall: (name: string) => boolean,
): Diagnostic[] {
  const related = diagnostics.filter(({ severity, classes }) => classes?.length && severity !== 'error');
  const byInstall = groupBy(
    related,
    ({ code, classes = [] }) => CONSEQUENCES.has(code) && classes.every(awaitsInstall),
  );
  const replacements = new Map<Diagnostic, Diagnostic[]>();
  const replace = (group: readonly Diagnostic[], summarize: (first: Diagnostic) => Diagnostic): void =>
    group.forEach((it, position) =>
      replacements.set(it, position === 0 ? [{ ...summarize(it), ...placesOf(group) }] : []),
    );

  for (const group of withLossesApart(byInstall.get(true) ?? [])) replace(group, (first) => ofVendor(first, group));
  // Losses are accepted by entity, so they stay apart. Only the other diagnostics are folded further.
  const others = (byInstall.get(false) ?? []).filter(({ severity }) => severity !== 'loss');
  for (const [code, group] of groupBy(others, (it) => it.code)) {
    if (code === 'UNKNOWN_TARGET' && classesOf(group).length > NAMED_CLASSES) {
      replace(group, (first) => ofTargets(first, group));
      continue;
    }
    for (const repeats of groupBy(group, ({ classes }) => classes?.join()).values())
      if (repeats.length > 1) replace(repeats, (first) => ofRepeats(first, repeats));
  }
  return diagnostics.flatMap((it) => replacements.get(it) ?? it);
}

/** Losses are accepted by code, so each code keeps its own line. The other diagnostics join the first line. */
function withLossesApart(diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  const rank = ({ severity }: Diagnostic): number => ['loss', 'warning', 'notice'].indexOf(severity);
  const sorted = diagnostics.toSorted((a, b) => rank(a) - rank(b));
  const keyOf = (it?: Diagnostic): string => `${it?.code} ${it?.accepted}`;
  return [...groupBy(sorted, (it) => keyOf(it.severity === 'loss' ? it : sorted[0])).values()];
}

function ofVendor(first: Diagnostic, group: readonly Diagnostic[]): Diagnostic {
  const hint = 'Run "composer install" first.';
  if (group.length === 1) return { ...first, hint: `vendor/ is missing. ${hint}` };
  const classes = classesOf(group);
  const byCode = [...groupBy(group, ({ code }) => code)];
  const consequences = new Set(byCode.map(([code, places]) => CONSEQUENCES.get(code)?.(places.length)));
  const cause = `vendor/ is missing, so ${amount(classes.length, 'class was', 'classes were')} not found: ${listOf(classes)}.`;
  return {
    ...placeOf(first, group),
    code: first.severity === 'loss' || byCode.length === 1 ? first.code : 'UNKNOWN_CLASS',
    message: [cause, ...consequences].join(' '),
    hint,
    classes,
  };
}

function ofTargets(first: Diagnostic, group: readonly Diagnostic[]): Diagnostic {
  const classes = classesOf(group);
  return {
    ...placeOf(first, group),
    message: `Associations lead to ${classes.length} classes that are not among the mappings: ${listOf(classes)}.`,
    hint: 'That is fine for classes of other packages, and for interfaces that the application resolves. --json lists all.',
    classes,
  };
}

const ofRepeats = (first: Diagnostic, { length }: readonly Diagnostic[]): Diagnostic => ({
  ...first,
  message: `${first.message} The same goes for ${amount(length - 1, 'other place')}.`,
});

/** The first diagnostic of a group. It keeps its entity only if the whole group is about that entity. */
function placeOf({ entity, ...first }: Diagnostic, group: readonly Diagnostic[]): Diagnostic {
  delete first.setting;
  return entity && group.every((it) => it.entity === entity) ? { ...first, entity } : first;
}

function placesOf(group: readonly Diagnostic[]): Pick<Diagnostic, 'places'> {
  const places = group.flatMap(({ code, message, file, line, column, entity, setting, places }): Place[] =>
    (places ?? [{ file, line, column, entity, setting }]).map((place) => ({ code, message, ...place })),
  );
  return group.length > 1 ? { places } : {};
}

const classesOf = (group: readonly Diagnostic[]): string[] => [...new Set(group.flatMap((it) => it.classes ?? []))];

function listOf(classes: readonly string[]): string {
  const others = classes.length - NAMED_CLASSES;
  return classes.slice(0, NAMED_CLASSES).join(', ') + (others > 0 ? ` and ${others} more` : '');
}
