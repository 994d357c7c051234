import * as rows from '../rows.js';
import type { Command, Parameter } from '../signature.js';

export const row = (name: string, parameters: Parameter[], details: rows.Details): Command =>
  rows.row(name, parameters, details, 'content');

export const textRow = (name: string, parameters: Parameter[], details: rows.Details): Command =>
  rows.textRow(name, parameters, details, 'content');
