// The script functions of an ORM's two class formats, made from its dialect.
import { ClassIndex } from './class-index.js';
import { importClasses, scanClasses } from './import-classes.js';
import { lazy } from '../lazy.js';

/** @import { Script, ScriptContext, ScriptFunctions } from '../../src/index.js' */
/** @import { Dialect, Job, Notation } from './dialect.js' */

const exportClasses = lazy(() => import('./export-classes.js'), 'exportClasses');
const renderDocuments = lazy(() => import('./export-classes.js'), 'renderDocuments');
const placeClasses = lazy(() => import('./place-classes.js'), 'placeClasses');
const keepForeignMappings = lazy(() => import('./keep-foreign-mappings.js'), 'keepForeignMappings');
const reportUnconverted = lazy(() => import('./other-declarations.js'), 'reportUnconverted');
const reportMarkReaders = lazy(() => import('./mark-readers.js'), 'reportMarkReaders');
const adaptClasses = lazy(() => import('./adapt-classes.js'), 'adaptClasses');
const keepOnePerApplication = lazy(() => import('./one-entity-each.js'), 'keepOnePerApplication');
const keepOnePerFile = lazy(() => import('./one-entity-each.js'), 'keepOnePerFile');
const dropRepeatedMembers = lazy(() => import('./repeated-members.js'), 'dropRepeatedMembers');
const reportMissingRelatives = lazy(() => import('./missing-relatives.js'), 'reportMissingRelatives');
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
    /** @type {Pick<ScriptFunctions, 'scan' | 'import' | 'place' | 'render' | 'export' | 'standalone' | 'receive' | 'leave'>} */
    const functions = {
      scan: (context) => scanClasses(jobFor(context)),
      import: (context, modules) => importClasses(jobFor(context), modules),
      async receive(context, model) {
        await keepOnePerFile(context, model);
        await dropRepeatedMembers(jobFor(context), model);
        await keepForeignMappings(jobFor(context), model);
      },
      async leave(context, model) {
        const job = jobFor(context);
        await reportUnconverted(job, model);
        await reportMarkReaders(job, model);
      },
      place: (context, model) => placeClasses(jobFor(context), model),
      standalone: (context, model) => standaloneFiles(jobFor(context), model),
      render: (context, model, options) => renderDocuments(jobFor(context), model, options),
      export: (context, wanted, present) => exportClasses(jobFor(context), wanted, present),
    };
    return Object.entries(functions).map(([name, body]) => [`${format}.${name}`, body]);
  });
  return Object.fromEntries(entries);
}

/**
 * The script functions with which an ORM's mapping files stay in step with its classes.
 * @type {(dialect: Dialect, formats: string[]) => Script}
 */
export function classesOfMappingFiles(dialect, formats) {
  /** @type {ScriptFunctions['adaptClasses']} */
  const adapt = (own, wanted, present) => {
    // Members are declared as for annotations, which any PHP can have, and their marks are left out.
    const context = own.with({ format: own.orm.formats.find(({ name }) => name === dialect.formats.annotation) });
    return adaptClasses({ context, dialect, notation: 'annotation', index: new ClassIndex(context) }, wanted, present);
  };
  /** @type {ScriptFunctions['receive']} */
  const receive = async (context, model) => {
    await keepOnePerApplication(context, model);
    await reportMissingRelatives(context, dialect, model);
  };
  const functions = Object.entries({ adaptClasses: adapt, receive });
  const entries = formats.flatMap((format) => functions.map(([name, body]) => [`${format}.${name}`, body]));
  return Object.fromEntries(entries);
}
