// The script functions of an ORM's two class formats, made from its dialect.
import { lazy } from '../lazy.js';
import type { Script, ScriptContext, ScriptFunctions } from '../script-api.js';
import { ClassIndex } from './class-index.js';
import type { Dialect, Job, Notation } from './dialect.js';
import { importClasses, scanClasses } from './import-classes.js';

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

export function classFormats(dialect: Dialect): Script {
  const entries = Object.entries(dialect.formats).flatMap(([notation, format]) => {
    /** Planned files change between calls, so each has its own index. */
    const jobFor = (context: ScriptContext): Job => ({
      context,
      dialect,
      notation: notation as Notation,
      index: new ClassIndex(context),
    });
    const functions: Pick<
      ScriptFunctions,
      'scan' | 'import' | 'place' | 'render' | 'export' | 'standalone' | 'receive' | 'leave'
    > = {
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

/** The script functions with which an ORM's mapping files stay in step with its classes. */
export function classesOfMappingFiles(dialect: Dialect, formats: string[]): Script {
  const adapt: ScriptFunctions['adaptClasses'] = (own, wanted, present) => {
    // Members are declared as for annotations, which any PHP can have, and their marks are left out.
    const context = own.with({ format: own.orm.formats.find(({ name }) => name === dialect.formats.annotation) });
    return adaptClasses({ context, dialect, notation: 'annotation', index: new ClassIndex(context) }, wanted, present);
  };
  const receive: ScriptFunctions['receive'] = async (context, model) => {
    await keepOnePerApplication(context, model);
    await reportMissingRelatives(context, dialect, model);
  };
  const functions = Object.entries({ adaptClasses: adapt, receive });
  const entries = formats.flatMap((format) => functions.map(([name, body]) => [`${format}.${name}`, body]));
  return Object.fromEntries(entries);
}
