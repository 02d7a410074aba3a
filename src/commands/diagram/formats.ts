export const DIAGRAM_FORMATS = ['svg', 'html', 'mermaid', 'dot', 'dbml'] as const;

export type DiagramFormat = (typeof DIAGRAM_FORMATS)[number];
