import files from './files.js';
import naming from './naming.js';
import validation from './validation.js';

/** What most frameworks do. A framework's own script overrides these functions by name, and may call them. */
export const defaults = { ...files, ...naming, ...validation };
