export * from '../markdown.js';
