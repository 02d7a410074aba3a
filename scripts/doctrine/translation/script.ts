// Doctrine's half of a translation, and what its schema tool does differently for each database.
import { lazy, type Script } from 'ormshift/kit';

export default {
  'Doctrine2.spellOut': lazy(async () => (await import('./spell-out/spell-out.js')).spellOut),
  'Doctrine2.adopt': lazy(async () => (await import('./adopt/adopt.js')).adopt),
  'Doctrine2.forDialect': lazy(async () => (await import('./dialects.js')).forDialect),
} satisfies Script;
