import type { JSX } from 'preact';
import { useFrame } from './frame.js';
import { Icon } from './icon.js';

/** Links to this page in the site's other languages. */
export function Languages(): JSX.Element | null {
  const { languages, strings } = useFrame();
  const current = languages.find(({ isCurrent }) => isCurrent);
  if (!current) return null;
  return (
    <details class="languages">
      <summary class="icon-button" aria-label={`${strings.language}: ${current.label}`}>
        <Icon name="globe" />
        <span class="hidden max-w-32 truncate lg:block">{current.label}</span>
      </summary>
      <ul class="link-list">
        {languages.map(({ label, href, lang, isCurrent }) => (
          <li>
            <a href={href} lang={lang} hreflang={lang} aria-current={isCurrent ? 'true' : undefined}>
              {label}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
}
