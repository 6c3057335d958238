// Pure edits: each takes a document and returns another, sharing the branches that did not change.
export * from './climate.ts';
export * from './diet.ts';
export * from './events.ts';
export * from './islands.ts';
export * from './life.ts';
export * from './midpoints.ts';
export * from './parameters.ts';
export * from './patches.ts';
export * from './random-web.ts';
export * from './shapes.ts';
export * from './templates.ts';
export * from './trait-range.ts';
export * from './tree.ts';
