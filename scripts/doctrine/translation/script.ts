// Doctrine's half of a translation, and what its schema tool does differently for each database.
import { lazy, type Script } from 'ormshift/kit';

export default {
  'Doctrine2.spellOut': lazy(() => import('./spell-out/spell-out.js'), 'spellOut'),
  'Doctrine2.adopt': lazy(() => import('./adopt/adopt.js'), 'adopt'),
  'Doctrine2.forDialect': lazy(() => import('./dialects.js'), 'forDialect'),
} satisfies Script;
