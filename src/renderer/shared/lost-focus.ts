/** An attachment. Where the control that had the focus has just gone from the page, this one takes it. */
export function takeLostFocus(element: HTMLElement): void {
  if (document.activeElement === document.body) element.focus();
}
