// A writer for each place in JSON, YAML and CSV.
export { inCsv, inCsvField, inCsvPart, inCsvQuotes } from './csv.js';
export { inJson, inJsonComment, inJsonKey, inJsonString } from './json.js';
export { inYaml } from './yaml.js';
export { inYamlBlock, inYamlBlockStart } from './yaml-block.js';
export { inYamlComment, inYamlName, inYamlPlain } from './yaml-plain.js';
export { inYamlDouble, inYamlSingle, inYamlSingleQuoted } from './yaml-quoted.js';
