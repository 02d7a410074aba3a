<?xml version="1.0" encoding="UTF-8"?>
<!-- The annotations of VichUploaderBundle, for `upgrade`. It reads annotations or attributes, never both. -->
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <annotation-libraries>
            <library name="VichUploaderBundle" namespace="Vich\UploaderBundle\Mapping\Annotation" alias="Vich"
                package="vich/uploader-bundle" since="1.19" until="3.0">
                <reader-setting key="vich_uploader.metadata.type" value="attribute" default-since="2.0"/>
                <annotation name="Uploadable" on="class"/>
                <annotation name="UploadableField" on="property" default="mapping"
                    parameters="mapping fileNameProperty size mimeType originalName dimensions"/>
            </library>
        </annotation-libraries>
    </orm-configuration>
</skipper-configuration>
