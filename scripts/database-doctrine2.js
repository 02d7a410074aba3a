// What Doctrine's schema tool does differently in each dialect. See docs/sql.md.

/** @type {import('../src/index.js').Script} */
export default {
  'Doctrine2.forDialect': async (...args) => (await import('./database/doctrine-dialects.js')).forDialect(...args),
};
