// Doctrine ORM in PHP classes: the formats doctrine-annotations and doctrine-attributes. See docs/php-classes.md.
import { DOCTRINE_ORM } from './doctrine2-classes/dialect.js';
import { advise } from './doctrine2/advise.js';
import { classFormats } from './php-classes/class-formats.js';
import { entitiesOf } from './translation/model.js';

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
const additions = {
  async 'doctrine-attributes.advise'(context, model) {
    await advise(context, model);
    const override = entitiesOf(model)
      .flatMap(({ children }) => children)
      .find(({ name }) => name.endsWith('-override'));
    if (!override || context.options.doctrine !== '2') return;
    const message = 'Overrides are written with "new" inside an attribute, which needs PHP 8.1.';
    context.report({ severity: 'notice', code: 'NEXT_STEP', at: override.attributes._at, message });
  },
};

export default Object.assign(classFormats(DOCTRINE_ORM), additions);
