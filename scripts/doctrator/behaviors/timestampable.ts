import { stampBehavior } from './stamps.js';

export default stampBehavior({
  name: 'Timestampable',
  suffix: 'at',
  types: /^(date|datetime|datetimetz)(_immutable)?$/,
  column: { type: 'datetime' },
  value: (_step, { attributes }) => `new \\DateTime${attributes.type?.endsWith('_immutable') ? 'Immutable' : ''}()`,
});
