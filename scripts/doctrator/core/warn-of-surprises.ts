// Warns where the generated code follows the model, but may not be what the model's author expects.
import { type DefineStep, nameOf, partsOf, shortName } from 'ormshift/kit';
import { isDoctrator } from './check-entity.js';

export function warnOfSurprises(step: DefineStep): void {
  const { entity, context, warn } = step;
  const types = context.orm.dataTypes.map(({ name }) => name);
  for (const node of entity.members) {
    const { kind, type, _cascade } = node.attributes;
    if (kind?.startsWith('many-to') && _cascade === 'implied') {
      const message = `Removing one ${shortName(entity.name)} also removes its ${nameOf(node)}, which others may share.`;
      const hint =
        'That is Doctrator\'s default. Write "cascade: [persist]" to prevent it, or "cascade: [persist, remove]" to keep it.';
      warn({ code: 'CASCADING_REMOVE', node, message, hint });
    }
    if (type !== undefined && !types.includes(type) && isDoctrator(step)) {
      const message = `Doctrine has no type "${type}", unless the application registers it.`;
      warn({ code: 'UNKNOWN_TYPE', node, message, hint: context.suggest(type, types) });
    }
  }
  const output = entity.setting('output');
  if (output)
    warn({ code: 'IGNORED_KEY', node: output, message: '"output" is ignored, and the classes go under --out.' });

  for (const node of partsOf(entity.node, 'listener')) {
    const marked = partsOf(node, 'callback').filter(({ attributes }) => attributes.method !== attributes.event);
    if (marked.length === 0) continue;
    const methods = marked.map(({ attributes }) => `${attributes.method} (${attributes.event})`).join(', ');
    const message = `The listener ${node.attributes.class} is not generated, and has to mark its own methods: ${methods}.`;
    warn({
      code: 'NEXT_STEP',
      node,
      message,
      hint: 'Give each the attribute of its event, such as #[ORM\\PrePersist].',
    });
  }
}
