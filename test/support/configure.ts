export const configuration = (body) => `<skipper-configuration>\n${body}\n</skipper-configuration>\n`;

export const forDoctrine = (sections) =>
  configuration(`<orm-configuration name="Doctrine2">\n${sections}\n</orm-configuration>`);

export const stylesheet = (body) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:o="urn:ormshift">\n${body}\n</xsl:stylesheet>\n`;

/** Files that register `source` as a script of Doctrine. */
export const doctrineScript = (source, more = '') => ({
  'own.mjs': source,
  'own.skipper.cfg.xml': forDoctrine(`<script-settings><script-file name="own.mjs"/>${more}</script-settings>`),
});

/** Files that put `rules` over one of the built-in stylesheets of doctrine-xml. */
export const overriding = (direction, rules) => ({
  'custom/own.xsl': stylesheet(`<xsl:import href="ormshift:/doctrine-xml/${direction}.xsl"/>\n${rules}`),
  'custom/own.skipper.cfg.xml': forDoctrine(
    `<import-export-formats><import-export-format name="doctrine-xml" ${direction}-stylesheet="own.xsl"/></import-export-formats>`,
  ),
});
