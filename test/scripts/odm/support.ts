export const composer = (version) => JSON.stringify({ require: { 'doctrine/mongodb-odm': version } });

/** A file of the namespace App that imports the mapping as ODM. */
export const classFile = (code) =>
  `<?php\n\nnamespace App;\n\nuse Doctrine\\ODM\\MongoDB\\Mapping\\Annotations as ODM;\n\n${code}\n`;

export const xmlMapping = (body) =>
  `<doctrine-mongo-mapping xmlns="http://doctrine-project.org/schemas/odm/doctrine-mongo-mapping">${body}</doctrine-mongo-mapping>`;

/** The files of an application with the one document App\Note. */
export const noteInXml = (content, attributes = '') => ({
  'config/Note.mongodb.xml': xmlMapping(`<document name="App\\Note"${attributes}>${content}</document>`),
});

export const codesOf = ({ diagnostics }, severity) =>
  diagnostics.filter((diagnostic) => diagnostic.severity === severity).map(({ code }) => code);

export const lossesOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === 'loss').map(({ setting, code }) => setting ?? code);
