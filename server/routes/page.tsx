import type { ComponentChildren, JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { Scripts } from '../../views/island.js';
import { Document } from '../../views/layout/document.js';
import { FrameContext } from '../../views/layout/frame.js';
import { Problems } from '../../views/layout/problems.js';
import { assetPath, assets } from '../assets.js';
import { colourAhead } from '../markdown/colour-ahead.js';
import { isWorthAThread } from '../off-thread.js';
import type { Problem } from '../problem.js';
import { hasText } from '../site/site.js';
import { discoveryTags } from './discovery.js';
import { frameOf, iconOf } from './frame.js';
import { policyText } from './policy.js';
import { HTML, type PageMeta, type RenderContext, type Route } from './route.js';

type View = (context: RenderContext) => JSX.Element;

const CUSTOM_CSS = '/custom.css';

const views = new WeakMap<Route, View>();

/** A route that shows a view as a whole HTML document. `file` is its source, where that is not a Markdown page. */
export function pageRoute(meta: PageMeta, view: View, file = meta.page?.document.file): Route {
  const { edition, page } = meta;
  const route: Route = {
    path: meta.path,
    type: HTML,
    meta,
    source: file === undefined ? undefined : { file },
    // Posts show their neighbours, and a page without text may list its folder.
    showsOnly: page && page.kind !== 'post' && hasText(page) ? { edition, page } : undefined,
    async render(context) {
      const { mode, documents } = context.site;
      if (page && mode === 'build' && isWorthAThread(documents.size)) await colourAhead(page.body);
      return renderPage(context, meta, view);
    },
  };
  views.set(route, view);
  return route;
}

/** The same page at a second address, which names the first as the canonical one. */
export function repeatPage(route: Route, path: string): Route[] {
  const { meta } = route;
  const view = views.get(route);
  if (!meta || !view) return [];
  return [{ ...pageRoute({ ...meta, path, canonical: meta.canonical ?? meta.path }, view), isReplaceable: true }];
}

export function renderPage(context: RenderContext, meta: PageMeta, view: View): string {
  const { site } = context;
  const frame = frameOf(context, meta);
  const scripts = new Set<string>(site.mode === 'dev' ? ['reload'] : []);
  const inFrame = (children: ComponentChildren): JSX.Element => (
    <FrameContext.Provider value={frame}>
      <Scripts.Provider value={scripts}>{children}</Scripts.Provider>
    </FrameContext.Provider>
  );
  // The body comes first, so that the head can load the scripts of just those islands that it used.
  const problems = <Problems problems={problemsToShow(context, meta)} />;
  const body = renderToString(inFrame([view(context), problems]));

  const built = assets();
  const urlsOf = (files: string[] = []): string[] => files.map((file) => site.urls.href(assetPath(file)));
  const scriptFiles = [...scripts].sort().map((name) => built.scripts[name] ?? []);
  const document = (
    <Document
      title={meta.title === frame.title ? meta.title : `${meta.title} · ${frame.title}`}
      description={meta.description}
      policy={policyText(site)}
      inlineScript={built.inlineScript}
      stylesheets={urlsOf(built.stylesheets[meta.stylesheet ?? 'site']?.slice(0, 1))}
      theme={site.settings.theme.css}
      customStylesheet={customStylesheet(context)}
      icon={iconOf(site, meta.edition)}
      fonts={urlsOf(built.fonts)}
      scripts={urlsOf(scriptFiles.flatMap((files) => files.slice(0, 1)))}
      imports={urlsOf([...new Set(scriptFiles.flatMap((files) => files.slice(1)))])}
      head={discoveryTags(context, meta)}
      body={body}
    />
  );
  return `<!doctype html>${renderToString(inFrame(document))}`;
}

function customStylesheet({ site, routes }: RenderContext): string | undefined {
  return routes.get(CUSTOM_CSS)?.source?.file === `public${CUSTOM_CSS}` ? site.urls.href(CUSTOM_CSS) : undefined;
}

/** In `skep dev`: every error of the site, and this page's warnings. */
function problemsToShow({ site, problems }: RenderContext, { page }: PageMeta): Problem[] {
  if (site.mode !== 'dev') return [];
  return problems.filter(({ severity, file }) => severity === 'error' || file === page?.document.file);
}
