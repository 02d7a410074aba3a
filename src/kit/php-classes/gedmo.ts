// The annotations and attributes of Gedmo's extensions, which serve the ORM and the ODM alike.
import { defineVocabulary } from './dialect.js';

const TRACKING = 'on field:any value:any';
const REFERENCE = 'type class:class identifier mappedBy inversedBy';

export const GEDMO = defineVocabulary(
  { namespace: 'Gedmo\\Mapping\\Annotation', alias: 'Gedmo', extension: 'Gedmo' },
  {
    Blameable: TRACKING,
    IpTraceable: TRACKING,
    Language: '',
    Locale: '',
    Loggable: 'logEntryClass:class',
    ReferenceIntegrity: 'value',
    ReferenceMany: REFERENCE,
    ReferenceManyEmbed: REFERENCE,
    ReferenceOne: REFERENCE,
    Slug: `fields:list updatable:bool style unique:bool unique_base separator prefix suffix handlers:list dateFormat
      uniqueOverTranslations:bool`,
    SlugHandler: 'class:class options:list',
    SlugHandlerOption: 'name value:any',
    SoftDeleteable: 'fieldName timeAware:bool hardDelete:bool',
    SortableGroup: '',
    SortablePosition: '',
    Timestampable: TRACKING,
    Translatable: 'fallback:bool',
    TranslationEntity: 'class:class',
    Tree: 'type activateLocking:bool lockingTimeout:int identifierMethod',
    TreeClosure: 'class:class',
    TreeLeft: '',
    TreeLevel: 'base:int',
    TreeLockTime: '',
    TreeParent: '',
    TreePath: 'separator appendId:bool startsWithSeparator:bool endsWithSeparator:bool',
    TreePathHash: '',
    TreePathSource: '',
    TreeRight: '',
    TreeRoot: 'identifierMethod',
    Uploadable: `allowOverwrite:bool appendNumber:bool path pathMethod callback filenameGenerator:class maxSize
      allowedTypes disallowedTypes`,
    UploadableFileMimeType: '',
    UploadableFileName: '',
    UploadableFilePath: '',
    UploadableFileSize: '',
    Versioned: '',
  },
  { repeatable: ['SlugHandler'], attributeOnly: ['SlugHandler'] },
);

export const gedmoConstant = (constant: string): string | undefined =>
  /^Gedmo\\Uploadable\\Mapping\\Validator::FILENAME_GENERATOR_(\w+)$/.exec(constant)?.[1];
