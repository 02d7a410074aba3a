// Laravel: the tables that its migrations make, and the Eloquent models on them. See docs/reference/laravel.md.
import type { Script } from 'ormshift/kit';
import { naming } from './conventions.js';

export default {
  'eloquent.scan': () => [],
  'Eloquent.naming': () => naming,
} satisfies Script;
