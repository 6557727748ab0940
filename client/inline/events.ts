/** Listens for an event on whatever matches a selector, also before that has been parsed. */
export function on(type: string, selector: string, handle: (element: HTMLElement) => void): void {
  addEventListener(type, ({ target }) => {
    const element = target instanceof Element && target.closest<HTMLElement>(selector);
    if (element) handle(element);
  });
}

/** DOMContentLoaded would also wait for every island's script. */
export function whenParsed(work: () => void): void {
  document.addEventListener('readystatechange', work, { once: true });
}
