/** Repairs markup that GraphiQL has no options for, each time it changes. */
export function keepAccessible(root: HTMLElement): void {
  const each = (selector: string, repair: (element: Element) => void): void => {
    root.querySelectorAll(selector).forEach(repair);
  };
  new MutationObserver(() => {
    each('.CodeMirror textarea:not([aria-label])', (input) => {
      input.ariaLabel = input.closest('[aria-label]')?.ariaLabel ?? 'Editor';
    });
    each('.CodeMirror-scroll[tabindex="-1"]', (scroller) => {
      scroller.setAttribute('tabindex', '0');
    });
    // A tab may not hold buttons, and these hold two, so they become a plain list.
    each('.graphiql-tabs[role], .graphiql-tab[role]', (element) => {
      element.removeAttribute('role');
    });
    each('.graphiql-tab[aria-selected]', (tab) => {
      tab.ariaCurrent = tab.ariaSelected;
      tab.ariaSelected = null;
    });
  }).observe(root, { subtree: true, childList: true, attributeFilter: ['aria-selected'] });
}
