type Store = 'localStorage' | 'sessionStorage';

// Where a reader has blocked storage, even naming it throws. Their choices then last for one page.

export function recall(store: Store, key: string): string | null {
  try {
    return window[store].getItem(key);
  } catch {
    return null;
  }
}

export function remember(store: Store, key: string, value: string): void {
  try {
    window[store].setItem(key, value);
  } catch {
    // See above.
  }
}
