import type { JSX } from 'preact';
import type { PageLink } from '../layout/frame.js';

interface BareErrorPageProps {
  lang: string;
  dir: 'ltr' | 'rtl';
  title: string;
  text: string;
  home: PageLink;
}

/** A whole document that needs no layout, stylesheet or script, for when those are what failed. */
export function BareErrorPage({ lang, dir, title, text, home }: BareErrorPageProps): JSX.Element {
  return (
    <html lang={lang} dir={dir} style="color-scheme:light dark">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
      </head>
      <body style="margin:0;padding:20vh 1.25rem;text-align:center;font:1rem/1.6 system-ui,sans-serif">
        <main>
          <h1>{title}</h1>
          <p>{text}</p>
          <a href={home.href}>{home.label}</a>
        </main>
      </body>
    </html>
  );
}
