// Shows how long the live server took. server/http/timing.ts writes the header that the browser has read.
const [navigation] = performance.getEntriesByType('navigation') as Partial<PerformanceNavigationTiming>[];
const metric = (wanted: string): PerformanceServerTiming | undefined =>
  navigation?.serverTiming?.find(({ name }) => name === wanted);

const total = metric('total');
// Some static hosts send a total of their own, but not with this beside it.
if (total && /^(?:hit|miss)$/.test(metric('cache')?.description ?? '')) {
  const milliseconds = total.duration.toLocaleString(document.documentElement.lang, { maximumSignificantDigits: 2 });
  for (const place of document.querySelectorAll<HTMLElement>('[data-timing]')) {
    place.textContent = place.dataset.timing?.replace('{milliseconds}', milliseconds) ?? '';
    place.hidden = false;
  }
}

export {};
