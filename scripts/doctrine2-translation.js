// Doctrine's half of a translation. See docs/translation.md.
import { lazy } from './lazy.js';

/** @import { Script } from '../src/index.js' */

const spellOut = lazy(() => import('./doctrine2-translation/spell-out/spell-out.js'), 'spellOut');
const adopt = lazy(() => import('./doctrine2-translation/adopt/adopt.js'), 'adopt');

/** @type {Script} */
export default {
  'Doctrine2.spellOut': spellOut,
  'Doctrine2.adopt': adopt,
};
