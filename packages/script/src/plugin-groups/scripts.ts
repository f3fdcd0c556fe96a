// The elements that hold a script or refer to one.
export { script } from '../elements/script';
export { scriptFile } from '../elements/script-file';
export { scriptRef } from '../elements/script-ref';
export { scripts } from '../elements/scripts';
