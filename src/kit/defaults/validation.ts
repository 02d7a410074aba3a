// The rules for an ORM that has none of its own. See docs/validate.md.
import type { Script } from '../script-api.js';

export default {
  'default.resolve': (_context, model) => model,

  async 'default.validate'(context, model) {
    const rules = await import('../validation/class-rules.js');
    rules.checkDeclarations(context, model);
    rules.checkColumnNames(context, model);
    if (context.has('spellOut')) return (await import('../validation/table-rules.js')).checkTables(context, model);
    rules.checkKeysAndSides(context, model);
    rules.checkReferences(context, model);
  },
} satisfies Script;
