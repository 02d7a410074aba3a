// The tags of phpDocumentor, PHPUnit and other tools that doctrine/annotations passes over, unless an import has the name.
const TAGS = new Set(
  `abstract access after afterClass api author backupGlobals backupStaticAttributes before beforeClass category code
  codeCoverageIgnore codeCoverageIgnoreEnd codeCoverageIgnoreStart codingStandardsIgnoreEnd codingStandardsIgnoreStart
  copyright covers coversDefaultClass coversNothing dataProvider depends deprec deprecated doesNotPerformAssertions
  endcode enduml example exception expectedException expectedExceptionCode expectedExceptionMessage
  expectedExceptionMessageRegExp experimental extends filesource final fix fixme global group ignore immutable implements
  index ingroup inheritdoc inheritDoc internal large license link magic medium method name noinspection noRector override
  package package_version param phpcsSuppress preserveGlobalState private property pure readonly requires return
  runInSeparateProcess runTestsInSeparateProcesses see since small source startuml static staticvar staticVar subpackage
  suppress SuppressWarnings template test testdox testWith throw throws ticket toc todo TODO tutorial use usedby uses var
  version`.split(/\s+/),
);

/** The case of its letters counts: `@version` is documentation, and `@Version` is not. */
export const isDocumentationTag = (name: string): boolean => TAGS.has(name);
