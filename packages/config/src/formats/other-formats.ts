// The readers for formats other than XML. They are loaded on demand, so that a service with an XML file starts faster.
export { dataToTree } from './data/data-to-tree';
export { parseJson } from './data/parse-json';
export { parseYaml } from './data/parse-yaml';
export { readPropertiesFormat } from './properties/read-properties-format';
