/** Puts the keyboard into one of the three parts of the page. */
export function focusOn(part: 'search' | 'diagram' | 'inspector'): void {
  document.getElementById(part)?.focus({ preventScroll: true });
}
