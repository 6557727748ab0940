// Scores the prerendered example site with Lighthouse's mobile settings. Exits 1 if a page misses a target.
import compression from 'compression';
import express from 'express';
import lighthouse from 'lighthouse';
import { parseArgs } from 'node:util';
import { closeBrowser, browser, prerendered, serve } from '../support/browser.js';
import { cleanUp, removeScratch, ROOT } from '../support/scratch.js';

const PAGES = ['', 'docs/getting-started/'];
const LEAST = { performance: 98, accessibility: 100, 'best-practices': 100, seo: 100 };
const FIRST_PAINT_MS = 1500;

const { values } = parseArgs({ options: { runs: { type: 'string', default: '5' } } });
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) {
  console.error('--runs must be a whole number, 1 or more.');
  process.exit(2);
}

async function audit(url) {
  const context = await (await browser()).createBrowserContext();
  try {
    const flags = { onlyCategories: Object.keys(LEAST) };
    const { lhr } = await lighthouse(url, flags, undefined, await context.newPage());
    if (lhr.runtimeError) throw new Error(`Lighthouse could not load ${url}: ${lhr.runtimeError.message}`);
    return lhr;
  } finally {
    await context.close();
  }
}

/** Timings vary from run to run, so the one with the middle performance score counts. */
async function middleRun(url) {
  const reports = [];
  while (reports.length < runs) reports.push(await audit(url));
  reports.sort((a, b) => a.categories.performance.score - b.categories.performance.score);
  return reports[Math.floor((runs - 1) / 2)];
}

/** Prints a page's scores, and what cost it points where it missed. Returns whether it met every target. */
function judge(path, { categories, audits }) {
  const line = (name, value, target, isMet) => {
    console.log(`  ${name.padEnd(24)}${String(value).padStart(8)}  ${isMet ? 'ok' : `missed: needs ${target}`}`);
    return isMet;
  };
  console.log(`/${path}`);
  const met = Object.entries(LEAST).map(([name, least]) => {
    const score = Math.round(categories[name].score * 100);
    if (line(name, score, least, score >= least)) return true;
    for (const { id, weight } of categories[name].auditRefs) {
      const { score, title, displayValue = '' } = audits[id];
      if (weight > 0 && score !== null && score < 1) console.log(`    ${title} ${displayValue}`);
    }
    return false;
  });
  const paint = Math.round(audits['first-contentful-paint'].numericValue);
  met.push(line('first contentful paint', `${paint} ms`, `under ${FIRST_PAINT_MS} ms`, paint < FIRST_PAINT_MS));
  return met.every(Boolean);
}

try {
  const { out, base } = await prerendered(ROOT);
  const site = (await serve(express().use(compression()).use(base, express.static(out)))) + base;
  for (const path of PAGES) if (!judge(path, await middleRun(site + path))) process.exitCode = 1;
} finally {
  await closeBrowser();
  await cleanUp();
  removeScratch();
}
