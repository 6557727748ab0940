import { createHash } from 'node:crypto';
import { assets } from '../core/assets.js';
import type { Site } from '../site/site.js';

export type Directives = Record<string, string[]>;

const policies = new WeakMap<Site, Directives>();
const texts = new WeakMap<Site, string>();

/**
 * The Content Security Policy, the same for the header and the `<meta>` tag.
 * It has no `upgrade-insecure-requests`, which would break a site served over plain http on a LAN.
 */
export function policyOf(site: Site): Directives {
  const known = policies.get(site);
  if (known) return known;
  const policy: Directives = {
    'default-src': ["'self'"],
    'script-src': ["'self'", hashOf(assets().inlineScript)],
    'style-src': ["'self'"],
    // Authors' HTML has style attributes. They can run nothing, and load only what img-src allows.
    'style-src-attr': ["'unsafe-inline'"],
    'img-src': ["'self'", 'data:', 'https:', 'http:'],
    'media-src': ["'self'", 'https:'],
    'frame-src': ["'self'", 'https:'],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
  };
  const added = site.features.flatMap((feature) => Object.entries(feature.policy?.(site) ?? {}));
  // A directive that is not set falls back on a wider one, and setting it must not take that away. So those come first.
  for (const [name, sources] of added.sort(([a], [b]) => depthOf(a) - depthOf(b))) {
    const before = inForce(policy, name).filter((source) => source !== "'none'");
    if (sources.length > 0) policy[name] = [...new Set([...before, ...sources])];
  }
  // Beside a hash, browsers ignore 'unsafe-inline'.
  for (const [name, sources] of Object.entries(policy)) {
    if (sources.includes("'unsafe-inline'")) policy[name] = sources.filter((source) => !source.startsWith("'sha"));
  }
  policies.set(site, policy);
  return policy;
}

function widerThan(name: string): string | undefined {
  if (name === 'worker-src') return 'script-src';
  if (/-src-\w+$/.test(name)) return name.replace(/-\w+$/, '');
  return name.endsWith('-src') && name !== 'default-src' ? 'default-src' : undefined;
}

function depthOf(name: string): number {
  const wider = widerThan(name);
  return wider ? depthOf(wider) + 1 : 0;
}

function inForce(policy: Directives, name: string | undefined): string[] {
  return name === undefined ? ["'self'"] : (policy[name] ?? inForce(policy, widerThan(name)));
}

/** With what only a header can say. */
export function headerPolicyOf(site: Site): Directives {
  const policy = policyOf(site);
  return { ...policy, 'frame-ancestors': policy['frame-ancestors'] ?? ["'self'"] };
}

/** For the `<meta>` tag. */
export function policyText(site: Site): string {
  const text = texts.get(site) ?? textOfPolicy({ ...policyOf(site), 'frame-ancestors': [] });
  texts.set(site, text);
  return text;
}

export function textOfPolicy(policy: Directives): string {
  return Object.entries(policy)
    .flatMap(([name, values]) => (values.length > 0 ? `${name} ${values.join(' ')}` : []))
    .join('; ');
}

export function hashOf(inline: string): string {
  return `'sha256-${createHash('sha256').update(inline).digest('base64')}'`;
}
