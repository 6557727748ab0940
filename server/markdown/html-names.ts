const names = (text: string): Set<string> => new Set(text.split(/\s+/));

export const VOID_TAGS = names('br col hr img input source track wbr');

export const BLOCK_TAGS = names(`address article aside blockquote caption center colgroup col dd details div dl dt
  figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li nav ol p pre section summary table tbody td tfoot th thead tr ul`);

export const SVG_TAGS = names(`svg circle clipPath defs desc ellipse g line linearGradient marker mask path polygon
  polyline radialGradient rect stop text title tspan`);

/** What an author's HTML may hold. */
export const ALLOWED_TAGS = new Set([
  ...BLOCK_TAGS,
  ...VOID_TAGS,
  ...names(`a abbr audio b bdi bdo big cite code del dfn em font i iframe img ins kbd mark meter picture progress q rp rt
    ruby s samp small span strike strong sub sup time tt u var video`),
]);

/** Left out with all that they hold, and with a warning: they run code, or reach beyond the page's content. */
export const DROPPED_TAGS = names('applet base embed foreignObject link meta noscript object script style template');

/** Left out, but what they hold stays. */
export const UNWRAPPED_TAGS = names('body button fieldset form head html label legend main');

export const ALLOWED_ATTRIBUTES = names(`abbr align allow allowfullscreen alt autoplay border cellpadding cellspacing
  checked cite class color colspan controls datetime default dir disabled headers height hidden href hreflang id kind
  label lang loading loop max media min muted name open playsinline poster preload referrerpolicy rel reversed role
  rowspan sandbox scope size sizes span src srclang srcset start style target title type valign value width download`);

/** Attributes that hold the address of a page or a file. */
export const URL_ATTRIBUTES = ['href', 'src', 'poster', 'srcset'];

const KNOWN_NAMES = new Set(
  [...ALLOWED_TAGS, ...DROPPED_TAGS, ...UNWRAPPED_TAGS, ...SVG_TAGS].map((tag) => tag.toLowerCase()),
);

export function isHtmlName(name: string): boolean {
  return KNOWN_NAMES.has(name.toLowerCase());
}
