// The readers that a start with an XML file does without.
export { dataToTree } from './data/data-to-tree';
export { parseJson } from './data/parse-json';
export { parseYaml } from './data/parse-yaml';
export { readPropertiesFormat } from './properties/read-properties-format';
