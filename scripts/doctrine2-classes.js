// Doctrine ORM in PHP classes: the formats doctrine-annotations and doctrine-attributes.
import { DOCTRINE_ORM } from './doctrine2-classes/dialect.js';
import { classFormats } from './php-classes/class-formats.js';

export default classFormats(DOCTRINE_ORM);
