// The indexer and the browser must agree on these, and the server reaches the browser's code only through views.
export * from '../../client/islands/search/format.js';
