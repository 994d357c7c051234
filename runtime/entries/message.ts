export * from '../content/message.js';
