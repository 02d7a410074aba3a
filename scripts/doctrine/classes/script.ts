// Doctrine ORM in PHP classes: the formats doctrine-annotations and doctrine-attributes. See docs/reference/php-classes.md.
import { classesOfMappingFiles, classFormats, type ScriptPart } from 'ormshift/kit';
import { advise } from '../validation/advise.js';
import { adviseOnReleases } from './advise-on-releases.js';
import { DOCTRINE_ORM } from './dialect.js';

const script: ScriptPart = {
  ...classFormats(DOCTRINE_ORM),
  ...classesOfMappingFiles(DOCTRINE_ORM, ['doctrine-xml', 'doctrine-yaml']),

  async 'doctrine-attributes.advise'(context, model) {
    await advise(context, model);
    adviseOnReleases(context, model);
  },
};

export default script;
