/** The page follows the system's theme until the button is pressed. */
export function followTheme(button: HTMLElement): void {
  const { classList } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = () => classList.toggle('dark', system.matches);
  follow();
  system.addEventListener('change', follow);
  button.onclick = () => classList.toggle('dark');
}
