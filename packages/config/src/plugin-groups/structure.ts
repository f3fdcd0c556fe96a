// The elements that give a file its structure: the root, its sections, and the arbiters that choose among branches.
export { classArbiter } from '../arbiters/class-arbiter';
export { environmentArbiter, systemPropertyArbiter } from '../arbiters/property-arbiters';
export { scriptArbiter } from '../arbiters/script-arbiter';
export { defaultArbiter, select } from '../arbiters/select';
export { springProfile } from '../arbiters/spring-profile';
export { configurationElement } from '../elements/configuration';
export { sectionPlugins } from '../elements/sections';
