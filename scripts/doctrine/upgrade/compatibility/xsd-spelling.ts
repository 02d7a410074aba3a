// ORM 3's XML driver validates its files, and its XSD knows these words only in capitals. The model has them in capitals
// however they are written, so the text is edited.
import { partsOf, type ScriptContext, type Upgrade } from 'ormshift/kit';

const COMMENT_OR_TAG = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<(join-column|order-by-field)\s[^>]*>/gs;
const KEYWORD = /(?<=\s(?:on-delete|direction)\s*=\s*["'])(?:cascade|restrict|set null|asc|desc)(?=["'])/gi;

export function spellForXsd(context: ScriptContext, { after }: Upgrade): void {
  const modules = after.children.filter(({ attributes }) => attributes.format === 'doctrine-xml');
  const files = modules.flatMap((module) => partsOf(module, 'entity').flatMap((it) => it.attributes._file ?? []));
  for (const file of new Set(files)) {
    const text = context.readText(file);
    const mended = text.replace(COMMENT_OR_TAG, (whole, tag) =>
      tag ? whole.replace(KEYWORD, (word) => word.toUpperCase()) : whole,
    );
    if (mended !== text) context.write(file, mended);
  }
}
