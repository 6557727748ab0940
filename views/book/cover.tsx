import type { JSX } from 'preact';
import { useFrame } from '../layout/frame.js';

export interface CoverProps {
  description: string;
  /** Of the site, where that is known. */
  address: string | undefined;
}

export function Cover({ description, address }: CoverProps): JSX.Element {
  const { title, logoUrl, strings } = useFrame();
  return (
    <section class="book-cover">
      {logoUrl?.match(/^(?:\/(?!\/)|data:)/) && <img src={logoUrl} alt="" />}
      <p class="book-trail">{strings.sidebar}</p>
      <p class="book-title">{title}</p>
      {description && <p class="book-lead">{description}</p>}
      {address && (
        <a href={address} dir="ltr">
          {address.replace(/^https?:\/\/|\/$/g, '')}
        </a>
      )}
    </section>
  );
}
