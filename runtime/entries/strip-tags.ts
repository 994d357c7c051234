export * from '../content/strip-tags.js';
