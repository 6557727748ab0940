// Apart from index-format.ts because it loads lunr, which a server needs only once it builds an index.
export * from '../../client/islands/search/language.js';
export * from '../../client/islands/search/tokens.js';
