<?xml version="1.0" encoding="UTF-8"?>
<!-- Symfony's annotations, for `upgrade`. Each type is what all releases from 5.4 to 7.4 accept. What came with
     Symfony 7 never was an annotation, and is not listed. -->
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <annotation-libraries>
            <library name="Symfony Validator" namespace="Symfony\Component\Validator\Constraints" alias="Assert"
                package="symfony/validator" since="5.2" on="property method" repeatable="true"
                joins-values="true">
                <renamed-setting key="framework.validation.enable_annotations" to="enable_attributes"
                    package="symfony/framework-bundle" since="6.4"/>
                <annotation name="All" since="5.4" default="constraints" by-position="as-written"
                    parameters="constraints:mixed groups:list payload:mixed"/>
                <annotation name="AtLeastOneOf" since="5.4" default="constraints" by-position="as-written"
                    parameters="constraints:mixed groups:list payload:mixed message messageCollection
                        includeInternalMessages:bool"/>
                <annotation name="Bic"
                    parameters="message iban ibanPropertyPath ibanMessage groups:list payload:mixed"/>
                <annotation name="Blank" parameters="message groups:list payload:mixed"/>
                <annotation name="Callback" on="class property method" default="callback" by-position="as-written"
                    parameters="callback:string|list groups:list payload:mixed"/>
                <annotation name="CardScheme" default="schemes" by-position="as-written"
                    parameters="schemes:string|list message groups:list payload:mixed"/>
                <annotation name="Cascade" on="class" repeatable="false" default="exclude"
                    parameters="exclude:string|list"/>
                <annotation name="Choice" default="choices"
                    parameters="choices:array callback:string|list multiple:bool strict:bool min:int max:int message
                        multipleMessage minMessage maxMessage groups:list payload:mixed match:bool"/>
                <annotation name="Cidr" since="5.4"
                    parameters="version netmaskMin:int netmaskMax:int message groups:list payload:mixed"/>
                <annotation name="Collection" since="5.4" default="fields"
                    parameters="fields:array groups:list payload:mixed allowExtraFields:bool allowMissingFields:bool
                        extraFieldsMessage missingFieldsMessage"/>
                <annotation name="Count" default="exactly"
                    parameters="exactly:int min:int max:int divisibleBy:int exactMessage minMessage maxMessage
                        divisibleByMessage groups:list payload:mixed"/>
                <annotation name="Country" parameters="message alpha3:bool groups:list payload:mixed"/>
                <annotation name="CssColor" since="5.4" default="formats" by-position="as-written"
                    parameters="formats:string|list message groups:list payload:mixed"/>
                <annotation name="Currency" parameters="message groups:list payload:mixed"/>
                <annotation name="Date" parameters="message groups:list payload:mixed"/>
                <annotation name="DateTime" default="format" by-position="as-written"
                    parameters="format message groups:list payload:mixed"/>
                <annotation name="DisableAutoMapping" on="class property method" repeatable="false"/>
                <annotation name="DivisibleBy" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="Email" drops="checkMX:false checkHost:false" replaces="strict:true=mode:strict"
                    parameters="message mode normalizer:string|list groups:list payload:mixed"/>
                <annotation name="EnableAutoMapping" on="class property method" repeatable="false"/>
                <annotation name="EqualTo" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="Expression" on="class property method" default="expression" by-position="as-written"
                    parameters="expression message values:array groups:list payload:mixed negate:bool"/>
                <annotation name="ExpressionLanguageSyntax"
                    parameters="message service allowedVariables:list groups:list payload:mixed"/>
                <annotation name="ExpressionSyntax" since="6.1"
                    parameters="message service allowedVariables:list groups:list payload:mixed"/>
                <annotation name="File"
                    parameters="maxSize:string|int binaryFormat:bool mimeTypes:string|list notFoundMessage
                        notReadableMessage maxSizeMessage mimeTypesMessage disallowEmptyMessage
                        uploadIniSizeErrorMessage uploadFormSizeErrorMessage uploadPartialErrorMessage
                        uploadNoFileErrorMessage uploadNoTmpDirErrorMessage uploadCantWriteErrorMessage
                        uploadExtensionErrorMessage uploadErrorMessage groups:list payload:mixed filenameMaxLength:int
                        filenameTooLongMessage extensions:string|array extensionsMessage"/>
                <annotation name="GreaterThan" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="GreaterThanOrEqual" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="GroupSequence" on="class" repeatable="false" default="groups" by-position="as-written"
                    parameters="groups:list"/>
                <annotation name="GroupSequenceProvider" on="class" repeatable="false" parameters="provider"/>
                <annotation name="Hostname" parameters="message requireTld:bool groups:list payload:mixed"/>
                <annotation name="Iban" parameters="message groups:list payload:mixed"/>
                <annotation name="IdenticalTo" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="Image"
                    parameters="maxSize:string|int binaryFormat:bool mimeTypes:list minWidth:int maxWidth:int
                        maxHeight:int minHeight:int maxRatio:number minRatio:number minPixels:number maxPixels:number
                        allowSquare:bool allowLandscape:bool allowPortrait:bool detectCorrupted:bool notFoundMessage
                        notReadableMessage maxSizeMessage mimeTypesMessage disallowEmptyMessage
                        uploadIniSizeErrorMessage uploadFormSizeErrorMessage uploadPartialErrorMessage
                        uploadNoFileErrorMessage uploadNoTmpDirErrorMessage uploadCantWriteErrorMessage
                        uploadExtensionErrorMessage uploadErrorMessage sizeNotDetectedMessage maxWidthMessage
                        minWidthMessage maxHeightMessage minHeightMessage minPixelsMessage maxPixelsMessage
                        maxRatioMessage minRatioMessage allowSquareMessage allowLandscapeMessage allowPortraitMessage
                        corruptedMessage groups:list payload:mixed filenameMaxLength:int filenameTooLongMessage
                        extensions:string|array extensionsMessage"/>
                <annotation name="Ip" parameters="version message normalizer:string|list groups:list payload:mixed"/>
                <annotation name="IsFalse" parameters="message groups:list payload:mixed"/>
                <annotation name="IsNull" parameters="message groups:list payload:mixed"/>
                <annotation name="IsTrue" parameters="message groups:list payload:mixed"/>
                <annotation name="Isbn" default="type" by-position="as-written"
                    parameters="type message isbn10Message isbn13Message bothIsbnMessage groups:list payload:mixed"/>
                <annotation name="Isin" parameters="message groups:list payload:mixed"/>
                <annotation name="Issn"
                    parameters="message caseSensitive:bool requireHyphen:bool groups:list payload:mixed"/>
                <annotation name="Json" parameters="message groups:list payload:mixed"/>
                <annotation name="Language" parameters="message alpha3:bool groups:list payload:mixed"/>
                <annotation name="Length" default="exactly" drops="allowEmptyString:false"
                    idle-without="allowEmptyString:min|exactly|normalizer"
                    parameters="exactly:int min:int max:int charset normalizer:string|list exactMessage minMessage
                        maxMessage charsetMessage groups:list payload:mixed countUnit"/>
                <annotation name="LessThan" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="LessThanOrEqual" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="Locale" parameters="message canonicalize:bool groups:list payload:mixed"/>
                <annotation name="Luhn" parameters="message groups:list payload:mixed"/>
                <annotation name="Negative" parameters="message groups:list payload:mixed"/>
                <annotation name="NegativeOrZero" parameters="message groups:list payload:mixed"/>
                <annotation name="NoSuspiciousCharacters" since="6.3"
                    parameters="restrictionLevelMessage invisibleMessage mixedNumbersMessage hiddenOverlayMessage
                        checks:int restrictionLevel:int locales:list groups:list payload:mixed"/>
                <annotation name="NotBlank"
                    parameters="message allowNull:bool normalizer:string|list groups:list payload:mixed"/>
                <annotation name="NotCompromisedPassword"
                    parameters="message threshold:int skipOnError:bool groups:list payload:mixed"/>
                <annotation name="NotEqualTo" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="NotIdenticalTo" default="value" by-position="as-written"
                    parameters="value:scalar propertyPath message groups:list payload:mixed"/>
                <annotation name="NotNull" parameters="message groups:list payload:mixed"/>
                <annotation name="Optional" on="nested" default="constraints" by-position="always"
                    parameters="constraints:mixed groups:list payload:mixed"/>
                <annotation name="PasswordStrength" since="6.3"
                    parameters="minScore:int groups:list payload:mixed message"/>
                <annotation name="Positive" parameters="message groups:list payload:mixed"/>
                <annotation name="PositiveOrZero" parameters="message groups:list payload:mixed"/>
                <annotation name="Range"
                    parameters="notInRangeMessage minMessage maxMessage invalidMessage invalidDateTimeMessage min:mixed
                        minPropertyPath max:mixed maxPropertyPath groups:list payload:mixed"/>
                <annotation name="Regex" default="pattern" by-position="as-written"
                    parameters="pattern message htmlPattern match:bool normalizer:string|list groups:list
                        payload:mixed"/>
                <annotation name="Required" on="nested" default="constraints" by-position="always"
                    parameters="constraints:mixed groups:list payload:mixed"/>
                <annotation name="Sequentially" since="5.4" on="class property method" default="constraints" by-position="as-written"
                    parameters="constraints:mixed groups:list payload:mixed"/>
                <annotation name="Time" parameters="message groups:list payload:mixed withSeconds:bool"/>
                <annotation name="Timezone" default="zone" by-position="as-written"
                    parameters="zone:int message countryCode intlCompatible:bool groups:list payload:mixed"/>
                <annotation name="Traverse" on="class" repeatable="false" default="traverse" by-position="as-written"
                    parameters="traverse:bool"/>
                <annotation name="Type" default="type" by-position="as-written"
                    parameters="type:string|list message groups:list payload:mixed"/>
                <annotation name="Ulid" parameters="message groups:list payload:mixed"/>
                <annotation name="Unique"
                    parameters="message normalizer:string|list groups:list payload:mixed fields:string|list"/>
                <annotation name="Url" drops="checkDNS:false"
                    parameters="message protocols:list relativeProtocol:bool normalizer:string|list groups:list
                        payload:mixed"/>
                <annotation name="Uuid"
                    parameters="message versions:list strict:bool normalizer:string|list groups:list payload:mixed"/>
                <annotation name="Valid" parameters="groups:list payload:mixed traverse:bool"/>
                <annotation name="When" since="6.2" on="class property method" default="expression" by-position="as-written"
                    parameters="expression constraints:mixed values:array groups:list payload:mixed"/>
            </library>
            <library name="Symfony's Doctrine bridge" namespace="Symfony\Bridge\Doctrine\Validator\Constraints"
                alias="DoctrineAssert" package="symfony/doctrine-bridge" since="5.2"
                joins-values="true">
                <renamed-setting key="framework.validation.enable_annotations" to="enable_attributes"
                    package="symfony/framework-bundle" since="6.4"/>
                <annotation name="UniqueEntity" on="class" repeatable="true" default="fields" by-position="as-written"
                    parameters="fields:string|list message service em entityClass repositoryMethod errorPath
                        ignoreNull:bool|string|list groups:list payload:mixed"/>
            </library>
            <library name="Symfony Security" namespace="Symfony\Component\Security\Core\Validator\Constraints"
                alias="SecurityAssert" package="symfony/security-core" since="5.2">
                <annotation name="UserPassword" on="property method" repeatable="true"
                    parameters="message service groups:list payload:mixed"/>
            </library>
            <library name="Symfony Serializer" alias="Serializer"
                namespace="Symfony\Component\Serializer\Annotation Symfony\Component\Serializer\Attribute"
                package="symfony/serializer" since="5.2" on="property method">
                <renamed-setting key="framework.serializer.enable_annotations" to="enable_attributes"
                    package="symfony/framework-bundle" since="6.4"/>
                <annotation name="Context" since="5.3" on="class property method" repeatable="true" default="context"
                    parameters="context:array normalizationContext:array denormalizationContext:array groups:list"/>
                <annotation name="DiscriminatorMap" on="class" default="typeProperty" by-position="as-written"
                    parameters="typeProperty mapping:array"/>
                <annotation name="Groups" on="class property method" default="groups" by-position="always"
                    parameters="groups:list"/>
                <annotation name="Ignore"/>
                <annotation name="MaxDepth" default="maxDepth" by-position="always" parameters="maxDepth:int"/>
                <annotation name="SerializedName" default="serializedName" by-position="always"
                    parameters="serializedName"/>
                <annotation name="SerializedPath" since="6.2" default="serializedPath" by-position="always"
                    parameters="serializedPath"/>
            </library>
        </annotation-libraries>
    </orm-configuration>
</skipper-configuration>
