<?xml version="1.0" encoding="UTF-8"?>
<!-- The annotations of API Platform 2.6 and 2.7, for `upgrade`. Version 3 has other attributes with another meaning,
     which its own command api:upgrade-resource writes. -->
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <annotation-libraries>
            <library name="API Platform" namespace="ApiPlatform\Core\Annotation" alias="Api"
                package="api-platform/core" since="2.6" until="3.0" on="property method">
                <annotation name="ApiFilter" on="class property" repeatable="true" default="filterClass" by-position="always"
                    parameters="filterClass id strategy properties:array arguments:array"/>
                <annotation name="ApiProperty"
                    parameters="description readable:bool writable:bool readableLink:bool writableLink:bool
                        required:bool iri identifier:bool default:mixed example:mixed attributes:array deprecationReason
                        fetchable:bool fetchEager:bool jsonldContext:array openapiContext:array push:bool security
                        swaggerContext:array securityPostDenormalize types:array builtinTypes:array"/>
                <annotation name="ApiResource" on="class"
                    renames="accessControl:security accessControlMessage:securityMessage
                        maximumItemsPerPage:paginationMaximumItemsPerPage"
                    parameters="description collectionOperations:array graphql:array iri itemOperations:array shortName
                        subresourceOperations:array attributes:array cacheHeaders:array denormalizationContext:array
                        deprecationReason elasticsearch:bool fetchPartial:bool forceEager:bool formats:array
                        filters:array hydraContext:array input:mixed mercure:mixed messenger:mixed
                        normalizationContext:array openapiContext:array order:array output:mixed
                        paginationClientEnabled:bool paginationClientItemsPerPage:bool paginationClientPartial:bool
                        paginationViaCursor:array paginationEnabled:bool paginationFetchJoinCollection:bool
                        paginationItemsPerPage:int paginationMaximumItemsPerPage:int paginationPartial:bool routePrefix
                        security securityMessage securityPostDenormalize securityPostDenormalizeMessage
                        securityPostValidation securityPostValidationMessage stateless:bool sunset swaggerContext:array
                        validationGroups:array urlGenerationStrategy:int compositeIdentifier:bool
                        exceptionToStatus:array queryParameterValidationEnabled:bool"/>
                <annotation name="ApiSubresource" parameters="maxDepth:int"/>
            </library>
        </annotation-libraries>
    </orm-configuration>
</skipper-configuration>
