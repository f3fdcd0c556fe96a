export { registry } from '@decaflog/config/build/built-in-plugins';
