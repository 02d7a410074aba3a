// The theme follows the system until the user chooses one. Only the stylesheets know its colours.
const KEY = 'ormshift-theme';
const root = document.documentElement;
const system = matchMedia('(prefers-color-scheme: dark)');

export function applyTheme(): void {
  const apply = (): void => void (root.dataset.theme = stored() ?? (system.matches ? 'dark' : 'light'));
  system.addEventListener('change', apply);
  apply();
}

export function toggleTheme(): void {
  root.dataset.theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
  // Unlike local storage, a cookie holds for every port, and the editor takes a new one each time.
  document.cookie = `${KEY}=${root.dataset.theme}; path=/; max-age=31536000; samesite=strict`;
}

const stored = (): string | undefined => new RegExp(`\\b${KEY}=(dark|light)`).exec(document.cookie)?.[1];
