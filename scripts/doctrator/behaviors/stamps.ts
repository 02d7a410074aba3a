// What Timestampable and Ipable share: one column that is set on insert, and one on update.
import { type DefineStep, type Extension, type Field, nameOf, type OptionDefinition, type Step } from 'ormshift/kit';
import { template } from '../names.js';
import { ensureColumn } from './columns.js';

export interface Stamps {
  name: string;
  /** What the default names of the two columns end in. */
  suffix: string;
  types: RegExp;
  column: Record<string, string>;
  options?: Record<string, OptionDefinition>;
  /** The PHP expression that gives the column its value. */
  value: (step: DefineStep, field: Field) => string;
}

const enabled = ({ options }: Step): string[] => ['created', 'updated'].filter((event) => options[event]);

export const stampBehavior = ({ name, suffix, types, column, options, value }: Stamps): Extension => ({
  options: {
    created: { type: 'boolean', default: true, alias: 'created_enabled' },
    created_column: { type: 'string', default: `created_${suffix}` },
    updated: { type: 'boolean', default: true, alias: 'updated_enabled' },
    updated_column: { type: 'string', default: `updated_${suffix}` },
    updated_on_create: { type: 'boolean', default: false },
    ...options,
  },

  configure(step) {
    for (const event of enabled(step)) ensureColumn(step, `${event}_column`, types, { ...column, nullable: 'true' });
  },

  define(step) {
    for (const event of enabled(step)) {
      const field = step.column(`${event}_column`);
      const values = { Behavior: name, property: nameOf(field), value: value(step, field) };
      const hooks = event === 'created' ? ['update__Behavior__Created'] : ['update__Behavior__Updated'];
      // A required column has to be filled from the start.
      const isRequired = field.attributes.nullable !== 'true';
      if (event === 'updated' && (isRequired || step.options.updated_on_create))
        hooks.push('initialize__Behavior__Updated');
      step.definitions.base.addTemplate(template('behaviors/stamps'), values, hooks);
    }
  },
});
