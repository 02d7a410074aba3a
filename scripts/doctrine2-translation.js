// Doctrine's half of a translation. See docs/translation.md.
import { adopt } from './doctrine2-translation/adopt/adopt.js';
import { spellOut } from './doctrine2-translation/spell-out/spell-out.js';

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
export default {
  'Doctrine2.spellOut': spellOut,
  'Doctrine2.adopt': adopt,
};
