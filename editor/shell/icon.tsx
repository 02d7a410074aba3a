const PATHS = {
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9',
  theme: 'M13.5 9.5A6 6 0 0 1 6.5 2.5a6 6 0 1 0 7 7z',
  keys: 'M1.5 4h13v8h-13zM4 6.5h.01M6.7 6.5h.01M9.3 6.5h.01M12 6.5h.01M5 9.5h6',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3 14 14',
  close: 'm4 4 8 8m0-8-8 8',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
  focus: 'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM8 1.5v2m0 9v2M1.5 8h2m9 0h2',
  back: 'M10 3 5 8l5 5',
  check: 'm3 8.5 3.2 3L13 4.5',
  warning: 'M8 2.2 1.5 13.5h13zM8 6.5v3m0 2h.01',
  link: 'M2 2.5h4v4H2zm8 7h4v4h-4zM6 4.5h2v7h2',
  entity: 'M2.5 2.5h11v11h-11zm0 3.5h11M5 8.5h6M5 11h4',
  region: 'M2.5 5V2.5H5m2 0h2m2 0h2.5V5m0 2v2m0 2v2.5H11m-2 0H7m-2 0H2.5V11m0-2V7',
  note: 'M2.5 2.5h11v7l-4 4h-7zm11 7h-4v4',
  module: 'M2 3.5h4.5L8 5h6v8H2z',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}

interface Props {
  icon: IconName;
  label: string;
  hint?: string;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, hint = label, ...rest }: Props) {
  return (
    <button type="button" className="quiet square" aria-label={label} title={hint} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
