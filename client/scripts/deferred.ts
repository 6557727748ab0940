// Fills each placeholder with its fragment from the server. views/live/deferred.tsx is the other end.
const TIMEOUT_MS = 30_000;

async function swap(place: HTMLElement, method = 'GET'): Promise<void> {
  const { firstElementChild: content, lastElementChild: status } = place;
  // A second press before the first has set its cookie would count as a second reader.
  if (!content || !status || content.hasAttribute('aria-busy')) return;
  content.setAttribute('aria-busy', 'true');
  status.textContent = '';
  try {
    const response = await fetch(place.dataset.deferred ?? '', { method, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.ok) throw new Error(response.statusText);
    const fragment = await response.text();
    const hadFocus = content.contains(document.activeElement);
    content.innerHTML = fragment;
    if (hadFocus) content.querySelector('button')?.focus({ preventScroll: true });
  } catch {
    status.textContent = place.dataset.failure ?? '';
  }
  content.removeAttribute('aria-busy');
}

for (const place of document.querySelectorAll<HTMLElement>('[data-deferred]')) {
  place.addEventListener('click', ({ target }) => {
    const method = (target as Element).closest<HTMLElement>('button[data-method]:enabled')?.dataset.method;
    if (method) void swap(place, method);
  });
  void swap(place);
}

export {};
