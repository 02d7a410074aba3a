import { workspace } from '../../support/workspace.js';

export const ID = '<column name="id" type="INTEGER" primaryKey="true" autoIncrement="true"/>';

export const database = (content, attributes = '') =>
  `<database name="app" namespace="App" ${attributes}>\n${content}\n</database>\n`;

export const table = (name, content = '', attributes = '') =>
  `<table name="${name}" ${attributes}>\n${ID}\n${content}\n</table>`;

/** A column and the foreign key on it. */
export const pointer = (column, target, attributes = '') => `<column name="${column}" type="INTEGER"/>
<foreign-key foreignTable="${target}" ${attributes}><reference local="${column}" foreign="id"/></foreign-key>`;

export function behavior(name, parameters = {}) {
  const list = Object.entries(parameters).map(([key, value]) => `<parameter name="${key}" value="${value}"/>`);
  return `<behavior name="${name}">${list.join('')}</behavior>`;
}

/** Imports `files`, and gives the application, the diagnostics and the project file without its ids. */
export async function imported(files) {
  const app = workspace(files);
  const result = await app.json('import', '.');
  const project = result.exitCode === 0 ? app.read('ormshift.xml').replaceAll(/ id="\w+"/g, '') : '';
  return { app, project, ...result };
}
