// Tells PHP that maps a class from the rest of an application, without parsing it.

const METHODS =
  'map(Field|Embedded|(One|Many)To(One|Many))|set(PrimaryTable|TableName|InheritanceType|CustomRepositoryClass|(Attribute|Association)Override)';
const CALLS = new RegExp(
  String.raw`\$metadata\s*->\s*(${METHODS}|is(MappedSuperclass|EmbeddedClass))\b|Builder\s*\(\s*\$metadata\s*\)`,
);

/** Other libraries have a loadMetadata too, such as Symfony's validator. */
const FOR_DOCTRINE = new RegExp(
  String.raw`ClassMetadataBuilder|(ORM|(ORM|Persistence)\\Mapping)\\(ClassMetadata|\{)|Mapping\\ClassMetadataInfo|->\s*(${METHODS})\b`,
);
const DECLARATION =
  /^[ \t]*(<\?php\s+)?((abstract|final|readonly)\s+)*(class|trait|interface|enum)\s+\w+|\bfunction\s*&?\s*\w*\s*\(\s*[^)]*\$metadata\b/m;

/** What Doctrine's exporter and this program start a file with, even if it maps nothing more. */
const HEADER =
  /^use Doctrine\\ORM\\Mapping\\ClassMetadata(Info)?;|@var \\?(Doctrine\\ORM\\Mapping\\)?ClassMetadata(Info)? \$metadata/m;

const isForDocuments = (text: string): boolean => text.includes('Doctrine\\ODM') && !text.includes('Doctrine\\ORM');

export const hasLoadMetadata = (text: string): boolean =>
  text.includes('loadMetadata') &&
  /\bstatic\s+(public\s+)?function\s+loadMetadata\s*\(/.test(text) &&
  FOR_DOCTRINE.test(text) &&
  !isForDocuments(text);

const callsOnMetadata = (text: string): boolean =>
  text.includes('$metadata') &&
  (CALLS.test(text) || HEADER.test(text)) &&
  !DECLARATION.test(text) &&
  !/\$metadata\s*=[^=]|\bas\s+(\$\w+\s*=>\s*)?\$metadata\b/.test(text);

const returnsClosure = (text: string): boolean =>
  text.includes('ClassMetadata') &&
  /^(<\?php\s+)?return\s+(static\s+)?function\s*\(\s*[\w\\]*ClassMetadata(Info)?\s+\$/m.test(text) &&
  FOR_DOCTRINE.test(text);

export const isMappingFile = (text: string): boolean =>
  (callsOnMetadata(text) || returnsClosure(text)) && !isForDocuments(text);

/** Beside mapping files, one that is named like them is one too, however little it says: a subclass may add nothing. */
export const isNamedAsMapping = (text: string, path: string): boolean =>
  /[\\/]\w+(\.\w+)*\.[A-Z]\w*\.php$/.test(path) && !DECLARATION.test(text);
