import { type Extension, type Field, flag, nameOf, type Step } from 'ormshift/kit';
import { suffixOf, template } from '../names.js';
import { ensureColumn, TEXT_TYPES } from './columns.js';
import { translationOf } from './translatable.js';

const PRINTABLE_TYPES = /^(string|ascii_string|text|guid|decimal|float|integer|smallint|bigint)$/;

export default {
  options: {
    from_column: { type: 'string', required: true },
    slug_column: { type: 'string', default: 'slug' },
    unique: { type: 'boolean', default: true },
    update: { type: 'boolean', default: false },
    builder: { type: 'callable' },
  },

  configure(step) {
    ensureColumn(step, 'slug_column', TEXT_TYPES, { type: 'string', length: '255', unique: flag(step.options.unique) });
  },

  check(step) {
    const { field } = sourceOf(step);
    if (field === step.column('slug_column') || !PRINTABLE_TYPES.test(field.attributes.type ?? 'string')) {
      const message = `A slug cannot be made of ${nameOf(field)}.`;
      step.refuse({
        code: 'BAD_OPTION',
        option: 'from_column',
        message,
        hint: 'Name another column of text or numbers.',
      });
    }
  },

  define(step) {
    const { entity, options, php, definitions } = step;
    const { field, isTranslated } = sourceOf(step);
    const slug = step.column('slug_column');
    const values = {
      Entity: php.class(entity.name),
      slug: nameOf(slug),
      length: String(Number(slug.attributes.length) || 255),
      source: nameOf(field),
      Source: suffixOf(field),
      builder: String(options.builder ?? 'static::slugify'),
    };
    const add = (name: string, only?: string[]): void =>
      definitions.base.addTemplate(template(`behaviors/sluggable/${name}`), values, only);
    add('hooks');
    add(isTranslated ? 'translated-source' : 'own-source', options.update ? undefined : ['getSlugSource']);
    add(options.unique ? 'unique' : 'repeatable');
    if (!options.builder) add('slugify');
  },
} satisfies Extension;

function sourceOf(step: Step): { field: Field; isTranslated: boolean } {
  const name = String(step.options.from_column);
  const translation = translationOf(step);
  const translated = step.entity.field(name) ? undefined : translation?.field(name);
  if (translated) return { field: translated, isTranslated: true };
  const hint = translation && step.context.suggest(name, translation.members.map(nameOf));
  if (!step.entity.field(name) && hint?.startsWith('Did you mean')) {
    step.refuse({ code: 'UNKNOWN_COLUMN', option: 'from_column', message: `There is no column "${name}".`, hint });
  }
  return { field: step.column('from_column'), isTranslated: false };
}
