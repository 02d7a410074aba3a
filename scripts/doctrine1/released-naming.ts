// Exported as "ormshift/scripts/naming.js", which in the first release held the naming of both Doctrines.
import { defaults, type Script } from 'ormshift/kit';
import { namingStrategy } from '../doctrine/index.js';
import doctrine1 from './index.js';

export default {
  'default.naming': defaults['default.naming'],
  'Doctrine.naming': doctrine1['Doctrine.naming'],
  'Doctrine2.naming': namingStrategy,
} satisfies Script;
