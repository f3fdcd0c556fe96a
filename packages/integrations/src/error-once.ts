// The tooling export keeps its old name, because different releases in one process call each other's tooling by name.
export { complain as errorOnce } from '@decaflog/decaflog/tooling';
