// Doctrine ORM in PHP classes: the formats doctrine-annotations and doctrine-attributes. See docs/php-classes.md.
import { adviseOnReleases } from './doctrine2-classes/advise-on-releases.js';
import { DOCTRINE_ORM } from './doctrine2-classes/dialect.js';
import { advise } from './doctrine2/advise.js';
import { classesOfMappingFiles, classFormats } from './php-classes/class-formats.js';

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
const additions = {
  async 'doctrine-attributes.advise'(context, model) {
    await advise(context, model);
    adviseOnReleases(context, model);
  },
};

export default Object.assign(
  classFormats(DOCTRINE_ORM),
  classesOfMappingFiles(DOCTRINE_ORM, ['doctrine-xml', 'doctrine-yaml']),
  additions,
);
