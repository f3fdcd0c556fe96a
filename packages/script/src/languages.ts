import { log4jProperty } from '@decaflog/core/environment';
import { didYouMean } from '@decaflog/core/status';
import { compileGroovy } from './groovy/compile-groovy';
import { compileJavaScript } from './javascript/compile-javascript';
import type { Compiler } from './program';

const ENABLE_LANGUAGES = 'log4j2.Script.enableLanguages';

interface Language {
  /** The names that a configuration may use for it, in lower case. */
  readonly names: readonly string[];
  readonly extensions: readonly string[];
  readonly compile: Compiler;
}

const LANGUAGES: readonly Language[] = [
  {
    names: ['javascript', 'js', 'ecmascript', 'nashorn', 'rhino', 'graal.js'],
    extensions: ['.js', '.cjs'],
    compile: compileJavaScript,
  },
  { names: ['groovy'], extensions: ['.groovy', '.gvy', '.gy'], compile: compileGroovy },
  { names: ['beanshell', 'bsh'], extensions: ['.bsh'], compile: (source) => compileGroovy(source, false) },
];

export const languageOfExtension = (extension: string): string | undefined =>
  LANGUAGES.find(({ extensions }) => extensions.includes(extension.toLowerCase()))?.names[0];

/** Throws if the language is unknown or not allowed. `remote` says that the configuration was fetched over a network. */
export function compilerFor(name: string, remote: boolean): Compiler {
  const language = LANGUAGES.find(({ names }) => names.includes(name.trim().toLowerCase()));
  if (!language) {
    const hint = didYouMean(name, ['JavaScript', 'Groovy', 'BeanShell']) || '; use JavaScript or Groovy';
    throw new Error(`the language "${name}" is not supported${hint}`);
  }
  const enabled = log4jProperty(ENABLE_LANGUAGES)?.split(',');
  if (enabled ? enabled.some((word) => language.names.includes(word.trim().toLowerCase())) : !remote)
    return language.compile;
  throw new Error(
    enabled
      ? `the language "${name}" is not among those in the system property ${ENABLE_LANGUAGES}`
      : `a configuration from a network may hold scripts only if the system property ${ENABLE_LANGUAGES} names "${name}"`,
  );
}
