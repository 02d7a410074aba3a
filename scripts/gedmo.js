// Gedmo's extensions for Doctrine ORM. See docs/gedmo.md.
import { lazy } from './lazy.js';

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
export default { 'Doctrine2.fitExtensions': lazy(() => import('./gedmo/keep-effect.js'), 'keepEffect') };
