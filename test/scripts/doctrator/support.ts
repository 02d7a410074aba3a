import { workspace } from '../../support/workspace.js';

/** An application whose one class has a key, a title and the further lines given. The first of those is line 5. */
export const withArticle = (lines, files = {}) =>
  workspace({
    'model/blog.yml': `Model\\Article:\n  columns:\n    id: { id: auto, type: integer }\n    title: string\n${lines}\n`,
    ...files,
  });

export const generate = (app, ...flags) => app.json('generate', 'model', '--out', 'src', ...flags);
