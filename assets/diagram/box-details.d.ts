/** What the page holds of each box, as JSON. The `diagram` command writes it and the viewer reads it. */
export interface BoxDetails {
  id: string;
  kind: string;
  name: string;
  title: string;
  table?: string;
  module?: string;
  comment?: string;
  notes: string[];
  rows: { name: string; type: string; keys?: string; column?: string; default?: string; comment?: string }[];
  indexes: { name?: string; isUnique: boolean; columns: string[] }[];
  x: number;
  y: number;
  width: number;
  height: number;
  /** The size of the name that stands in the middle of the box when zoomed out. */
  label: { fontSize: number; width: number; height: number };
}
