// Doctrine's rules for `validate`, and what its mappings leave to the classes. See docs/validate.md.

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
export default {
  'Doctrine2.resolve': async (context, model) =>
    (await import('./doctrine2-validation/resolve.js')).resolve(context, model),
  'Doctrine2.validate': async (context, model, flags) =>
    (await import('./doctrine2-validation/validate.js')).validate(context, model, flags),
};
