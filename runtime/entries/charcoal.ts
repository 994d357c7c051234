export * from '../charcoal/index.js';
