// The script functions of an ORM's two class formats, made from its dialect.
import { lazy } from '../lazy.js';
import type { ScriptContext, ScriptFunctions, ScriptPart } from '../script-api.js';
import { ClassIndex } from './class-index.js';
import type { Dialect, Job, Notation } from './dialect.js';
import { importClasses, scanClasses } from './import-classes.js';

const exportClasses = lazy(async () => (await import('./export-classes.js')).exportClasses);
const renderDocuments = lazy(async () => (await import('./export-classes.js')).renderDocuments);
const placeClasses = lazy(async () => (await import('./place-classes.js')).placeClasses);
const keepForeignMappings = lazy(async () => (await import('./keep-foreign-mappings.js')).keepForeignMappings);
const reportUnconverted = lazy(async () => (await import('./other-declarations.js')).reportUnconverted);
const reportMarkReaders = lazy(async () => (await import('./mark-readers.js')).reportMarkReaders);
const adaptClasses = lazy(async () => (await import('./adapt-classes.js')).adaptClasses);
const keepOnePerApplication = lazy(async () => (await import('./one-entity-each.js')).keepOnePerApplication);
const keepOnePerFile = lazy(async () => (await import('./one-entity-each.js')).keepOnePerFile);
const dropRepeatedMembers = lazy(async () => (await import('./repeated-members.js')).dropRepeatedMembers);
const reportMissingRelatives = lazy(async () => (await import('./missing-relatives.js')).reportMissingRelatives);
const standaloneFiles = lazy(async () => (await import('./standalone.js')).standaloneFiles);

/** The functions under the names that a script gives them for these formats, such as `odm-xml.receive`. */
function forFormats(formats: string[], functions: Partial<ScriptFunctions>): ScriptPart {
  const named = formats.flatMap((format) =>
    Object.entries(functions).map(([name, body]) => [`${format}.${name}`, body]),
  );
  return Object.fromEntries(named) as ScriptPart;
}

export const classFormats = (dialect: Dialect): ScriptPart => ({
  ...classFormat(dialect, 'annotation'),
  ...classFormat(dialect, 'attribute'),
});

function classFormat(dialect: Dialect, notation: Notation): ScriptPart {
  /** The planned files change between calls, so each call gets a new class index. */
  const jobFor = (context: ScriptContext): Job => ({ context, dialect, notation, index: new ClassIndex(context) });
  return forFormats([dialect.formats[notation]], {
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
  });
}

/** The script functions with which an ORM's mapping files stay in step with its classes. */
export function classesOfMappingFiles(dialect: Dialect, formats: string[]): ScriptPart {
  return forFormats(formats, {
    adaptClasses(own, wanted, present) {
      // Members are declared as for annotations, which any PHP can have, and the annotations are left out.
      const context = own.with({ format: own.orm.formats.find(({ name }) => name === dialect.formats.annotation) });
      return adaptClasses(
        { context, dialect, notation: 'annotation', index: new ClassIndex(context) },
        wanted,
        present,
      );
    },
    async receive(context, model) {
      await keepOnePerApplication(context, model);
      await reportMissingRelatives(context, dialect, model);
    },
  });
}
