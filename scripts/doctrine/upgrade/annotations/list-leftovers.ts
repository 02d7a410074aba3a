// The checklist's lines about annotations that stay, and about code that looks for those that went.
import { groupBy, nameOf, shortName, type Upgrade } from 'ormshift/kit';
import type { Decision } from './plan-class.js';
import type { Conversion } from './rewrite-file.js';
import type { Knowledge } from './translate-annotation.js';
import { Untranslatable } from './untranslatable.js';

const RECTOR = 'Rector\\Php80\\Rector\\Class_\\AnnotationToAttributeRector';

export function listKept(upgrade: Upgrade, decisions: Decision[]): void {
  for (const { annotation, className, library, outcome } of decisions) {
    if (!(outcome instanceof Untranslatable)) continue;
    upgrade.todo({
      rule: library ? 'annotation-kept' : 'other-annotation',
      at: annotation.attributes._at,
      message: `@${annotation.attributes._written ?? shortName(className)} stays an annotation, because ${outcome.message}.`,
      remedy: outcome.remedy,
    });
  }
}

/** One line for each class and library. */
export function listUnmapped(upgrade: Upgrade, decisions: Decision[]): void {
  for (const [holder, ofClass] of groupBy(decisions, ({ holder }) => holder)) {
    for (const [library, [first]] of groupBy(ofClass, ({ library }) => library)) {
      if (!library) continue;
      upgrade.todo({
        rule: 'annotations-outside-mapping',
        at: first?.annotation.attributes._at,
        message: `${nameOf(holder.node)} is not mapped, so its annotations of ${library.name} stay as they are.`,
        remedy:
          'Convert them too, or keep doctrine/annotations in composer.json and stay on a release of the library that reads annotations. Otherwise they are ignored without a warning.',
        rector: RECTOR,
      });
    }
  }
}

export function listCodeReaders({ upgrade, readers }: Knowledge, conversions: Conversion[]): void {
  for (const className of new Set(conversions.map(({ className }) => className))) {
    for (const { file, line } of readers.of(className)) {
      upgrade.todo({
        rule: 'reads-converted-annotation',
        file,
        line,
        message: `This code reads annotations and looks for ${shortName(className)}, which is now an attribute in the mapped classes.`,
        remedy: `Read it with getAttributes(${shortName(className)}::class) of PHP's reflection.`,
      });
    }
  }
}
