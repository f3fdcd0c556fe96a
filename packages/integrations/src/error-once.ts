// Copies of decaflog in one process call each other's tooling by name, so a released name cannot change there.
export { complain as errorOnce } from '@decaflog/decaflog/tooling';
