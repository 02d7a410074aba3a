import { TEXT_TYPES } from './columns.js';
import { stampBehavior } from './stamps.js';

export default stampBehavior({
  name: 'Ipable',
  suffix: 'from',
  types: TEXT_TYPES,
  column: { type: 'string', length: '50' },
  options: { get_ip_callable: { type: 'callable' } },
  value: ({ options: { get_ip_callable: callable } }) =>
    callable ? `${String(callable)}()` : "$_SERVER['REMOTE_ADDR'] ?? '127.0.0.1'",
});
