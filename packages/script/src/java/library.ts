import { ThreadContext } from '@decaflog/context';
import { Level, MarkerManager } from '@decaflog/core';
import { ScriptLogger } from '@decaflog/core/plugins';
import { Stack } from './collection-methods';
import { filePackages } from './file';
import { langPackages } from './library-lang';
import { timePackages } from './library-time';
import { utilPackages } from './library-util';
import { stringEntries } from './log4j-methods';
import { textOf, type Packages, type Statics } from './values';

function log4jPackages(): Packages {
  const { OFF, FATAL, ERROR, WARN, INFO, DEBUG, TRACE, ALL, valueOf, toLevel, getLevel, forName, values } = Level;
  const levels = { OFF, FATAL, ERROR, WARN, INFO, DEBUG, TRACE, ALL, valueOf, values };
  const contextMap = (): Map<string, string> => new Map(stringEntries(Object.entries(ThreadContext.getContext())));
  const contextStack = (): Stack => Stack.from(ThreadContext.getImmutableStack());
  const isBlank = (text: string | null): boolean => !text?.trim();
  return {
    'org.apache.logging.log4j': {
      Level: { ...levels, toLevel, getLevel, forName },
      MarkerManager,
      'Marker Logger': {},
      LogManager: {
        getLogger: (name: unknown) => new ScriptLogger(textOf(name)),
        getRootLogger: () => new ScriptLogger(''),
        ROOT_LOGGER_NAME: '',
      },
      ThreadContext: {
        ...{ getContext: contextMap, getImmutableContext: contextMap },
        ...{ getImmutableStack: contextStack, cloneStack: contextStack },
        get: (key: string) => contextMap().get(key),
        containsKey: (key: string) => contextMap().has(key),
        isEmpty: () => contextMap().size === 0,
        peek: () => ThreadContext.peek(),
        getDepth: () => contextStack().length,
      },
    },
    'org.apache.logging.log4j.core': { LogEvent: {} },
    'org.apache.logging.log4j.spi': { StandardLevel: levels },
    'org.apache.logging.log4j.util': {
      Strings: {
        EMPTY: '',
        isBlank,
        isNotBlank: (text: string | null) => !isBlank(text),
        isEmpty: (text: string | null) => !text,
        isNotEmpty: (text: string | null) => Boolean(text),
        trimToNull: (text: string | null) => text?.trim() || null,
      },
    },
    'org.apache.logging.log4j.message': {
      'Message ReusableMessage SimpleMessage ParameterizedMessage ObjectMessage': {},
      'MultiformatMessage MapMessage StringMapMessage StructuredDataMessage': {},
    },
  };
}

interface LibraryClass {
  /** The qualified name. */
  readonly name: string;
  readonly statics: Statics;
}

let library: Map<string, LibraryClass> | undefined;

function buildLibrary(): Map<string, LibraryClass> {
  const classes = new Map<string, LibraryClass>();
  const groups = [langPackages(), utilPackages(), timePackages(), filePackages(), log4jPackages()];
  for (const [packageName, members] of groups.flatMap((group) => Object.entries(group)))
    for (const [names, statics] of Object.entries(members))
      for (const name of names.split(' ')) classes.set(name, { name: `${packageName}.${name}`, statics });
  return classes;
}

/** Looks up one of the Java classes that scripts can use, by its simple name. */
export const libraryClass = (simpleName: string): LibraryClass | undefined =>
  (library ??= buildLibrary()).get(simpleName);
