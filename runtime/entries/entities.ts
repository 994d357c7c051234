export * from '../entities.js';
