// The steps of `upgrade`, in the order in which they run.
import { lazy, type UpgradeStep } from 'ormshift/kit';

export const STEPS: UpgradeStep[] = [
  // Mappings become attributes.
  { name: 'mapping', run: lazy(async () => (await import('./mapping/convert-mappings.js')).convertMappings) },

  // The drivers and their folders follow.
  { name: 'configuration', run: lazy(async () => (await import('./configuration/follow-mappings.js')).followMappings) },

  // The annotations of other libraries become attributes.
  {
    name: 'annotations',
    run: lazy(async () => (await import('./annotations/convert-annotations.js')).convertAnnotations),
  },

  // What ORM 3 and DBAL 4 reject or read differently is mended.
  { name: 'compatibility', run: lazy(async () => (await import('./compatibility/mend-mappings.js')).mendMappings) },

  // Aliases such as ShopBundle:Order become class names.
  { name: 'aliases', run: lazy(async () => (await import('./aliases/replace-aliases.js')).replaceAliases) },

  // What is left in the application's code is listed.
  { name: 'checklist', run: lazy(async () => (await import('./checklist/list-what-is-left.js')).listWhatIsLeft) },
];
