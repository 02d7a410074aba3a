// The functions that every ORM has until its own script says otherwise.
import { defaults } from 'ormshift/kit';

export default defaults;
