export * from '../markdown/gfm.js';
