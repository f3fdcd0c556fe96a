import { custom } from '../plugins/attributes';
import { compileJavaRegex } from '../regex/java-regex';

/** Declares an attribute that holds a regular expression in Java's dialect. */
export const regexAttribute = (description: string, options: { whole: boolean }) =>
  custom('regex', description, (source) => ({ source, compiled: compileJavaRegex(source, options) }));
