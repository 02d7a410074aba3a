// The script functions of an ORM's two class formats, made from its dialect.
import { ClassIndex } from './class-index.js';
import { importClasses, scanClasses } from './import-classes.js';
import { lazy } from '../lazy.js';

/** @import { Script, ScriptContext, ScriptFunctions } from '../../src/index.js' */
/** @import { Dialect, Job, Notation } from './dialect.js' */

const exportClasses = lazy(() => import('./export-classes.js'), 'exportClasses');
const renderDocuments = lazy(() => import('./export-classes.js'), 'renderDocuments');
const placeClasses = lazy(() => import('./place-classes.js'), 'placeClasses');
const standaloneFiles = lazy(() => import('./standalone.js'), 'standaloneFiles');

/** @type {(dialect: Dialect) => Script} */
export function classFormats(dialect) {
  const entries = Object.entries(dialect.formats).flatMap(([notation, format]) => {
    /** @type {(context: ScriptContext) => Job} Planned files change between calls, so each has its own index. */
    const jobFor = (context) => ({
      context,
      dialect,
      notation: /** @type {Notation} */ (notation),
      index: new ClassIndex(context),
    });
    /** @type {Pick<ScriptFunctions, 'scan' | 'import' | 'place' | 'render' | 'export' | 'standalone'>} */
    const functions = {
      scan: (context) => scanClasses(jobFor(context)),
      import: (context, modules) => importClasses(jobFor(context), modules),
      place: (context, model) => placeClasses(jobFor(context), model),
      standalone: (context, model) => standaloneFiles(jobFor(context), model),
      render: (context, model, options) => renderDocuments(jobFor(context), model, options),
      export: (context, wanted, present) => exportClasses(jobFor(context), wanted, present),
    };
    return Object.entries(functions).map(([name, body]) => [`${format}.${name}`, body]);
  });
  return Object.fromEntries(entries);
}
