// Doctrine's rules for `validate`, and what its mappings leave to the classes.
import { lazy, type Script } from 'ormshift/kit';

export default {
  'Doctrine2.resolve': lazy(async () => (await import('./resolve.js')).resolve),
  'Doctrine2.validate': lazy(async () => (await import('./validate.js')).validate),
} satisfies Script;
