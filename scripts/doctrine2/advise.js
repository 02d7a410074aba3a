// What is left to do after a conversion to one of Doctrine's formats.
import { entitiesOf } from '../translation/model.js';
import { adviseOnDbal } from './advise-on-dbal.js';
import { ORM_2_FORMATS } from './application-options.js';
import { markDefaultTables } from './mark-default-tables.js';
import { nameTheDriver } from './name-the-driver.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

const ORM_3 = new URL('../../xslt/doctrine/orm3.xsl', import.meta.url);
const ORM_3_XSD = new URL('../../xslt/doctrine-xml/orm3-xsd.xsl', import.meta.url);

/**
 * @param {ScriptContext} context
 * @param {Element} model
 */
export async function advise(context, model) {
  const { name, caption } = context.format;
  if (context.options.doctrine === '3') {
    if (ORM_2_FORMATS.includes(name)) {
      const message = `ORM 3 has no driver for ${caption}.`;
      context.report({ severity: 'warning', code: 'ORM3_REJECTS', message, hint: 'Convert to attributes or XML.' });
    }
    await context.transform(ORM_3, model);
    if (name === 'doctrine-xml') await context.transform(ORM_3_XSD, markDefaultTables(context, model));
    adviseOnDbal(context, model);
  }
  if (entitiesOf(model).some(({ attributes }) => attributes.kind === 'mapped-superclass'))
    await (await import('./advise-on-superclasses.js')).adviseOnSuperclasses(context, model);
  nameTheDriver(context, model);
}
