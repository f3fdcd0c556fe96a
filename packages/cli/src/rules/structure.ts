import type { AppenderHandle, AppenderReference, LoggerConfig } from '@decaflog/core';
import { Level } from 'decaflog';
import {
  childrenOf,
  enclosing,
  isLookedUp,
  positionOf,
  written,
  writtenAttributes,
  type Element,
} from '../inspect/element';
import { elementOf, labelOf, stagesOf } from '../inspect/flow';
import type { Model } from '../inspect/inspect';
import type { Warn } from './finding';

export function checkStructure(model: Model, warn: Warn): void {
  checkUnused(model, warn);
  checkDuplicates(model, warn);
  checkDoubling(model, warn);
  checkPaths(model, warn);
}

function checkUnused(model: Model, warn: Warn): void {
  // Use the elements as written: a reference counts even inside a false arbiter, or in an element that failed to build.
  const references = model.nodes
    .flatMap((node) => [...writtenAttributes(node)])
    .flatMap(([key, { value }]) => (/^(ref|primary|errorRef|levelAndRefs)$/i.test(key) ? value : []));
  // A name that comes from a lookup could refer to any appender.
  if (references.some((name) => model.resolve(name).includes('${') || isChosenOutside(name, model))) return;
  const names = references.map(model.resolve).flatMap((list) => [list, ...list.split(',').map((name) => name.trim())]);
  const used = new Set([...names, ...model.references.map(({ name }) => name)]);
  for (const { name, position } of model.appenders.values()) {
    if (used.has(name)) continue;
    const message = `Nothing refers to the appender "${name}", so it gets no events; add <AppenderRef ref="${name}"/> to a logger, or remove it`;
    warn('unused-appender', position, message);
  }
}

/** Whether `text` has a lookup that is not just a property with a fixed value. */
function isChosenOutside(text: string, { elements }: Model): boolean {
  const isFixed = (name: string): boolean =>
    elements.some(
      ({ plugin, values }) =>
        plugin.kind === 'property' && values.name === name && !String(values.value).includes('${'),
    );
  return Array.from(text.matchAll(/\$\{([^}]*)/g)).some(([, name]) => !isFixed(name!));
}

function checkDuplicates(model: Model, warn: Warn): void {
  const counting = new Map(model.hierarchy.configs.map((config) => [config.name, config]));
  for (const { plugin, product, parent, node } of model.elements) {
    const later = plugin.kind === 'logger' ? counting.get((product as LoggerConfig).name) : undefined;
    if (!later?.position || later === product || elementOf(model, later)?.parent !== parent) continue;
    const message = `The logger "${later.name}" is declared again on line ${later.position.line}, and only that one counts; merge the two`;
    warn('duplicate-logger', node.position, message);
  }
}

function checkDoubling(model: Model, warn: Warn): void {
  for (const logger of model.hierarchy.configs) {
    const element = elementOf(model, logger);
    if (!element || model.hierarchy.levelOf(logger.name) === Level.OFF || isLookedUp(element, 'additivity')) continue;
    const own = new Set(targetsOf(logger.references, model));
    for (const ancestor of stagesOf(model, logger.name).slice(1)) {
      // The ancestor's filter may be meant to exclude these events.
      if (ancestor.filter) break;
      const theirs = targetsOf(ancestor.references, model);
      const shared = [...new Set(theirs.filter((handle) => own.has(handle)))].map(({ name }) => `"${name}"`);
      if (shared.length === 0) continue;
      const cause = `Events of "${logger.name}" are written twice to ${shared.join(' and ')}: here, and again by ${labelOf(ancestor)}`;
      warn('doubled-lines', element.node.position, `${cause}; write additivity="false", or remove the reference here`);
      break;
    }
  }
}

/**
 * The appenders that the references reach without passing a filter. Appenders such as Async are followed to their
 * targets.
 */
function targetsOf(references: readonly AppenderReference[], model: Model): AppenderHandle[] {
  const reached = new Set(references);
  const targets: AppenderHandle[] = [];
  for (const { handle, filter, level } of reached) {
    if (!handle || filter || level === Level.OFF) continue;
    const element = elementOf(model, handle);
    if (element?.plugin.traits?.output === 'discard') continue;
    if (element?.plugin.traits?.output !== 'forward' || handle.filter) targets.push(handle);
    else for (const { product } of childrenOf(element, 'appenderRef')) reached.add(product as AppenderReference);
  }
  return targets;
}

export const isForeignPath = (text: string): boolean => process.platform !== 'win32' && /^\/?[a-z]:|\\/i.test(text);

function checkPaths({ elements }: Model, warn: Warn): void {
  const reported = new Set<Element | undefined>();
  for (const element of elements) {
    const key = ['fileName', 'filePattern', 'basePath'].find((each) =>
      isForeignPath(String(element.values[each] ?? '')),
    );
    const appender = enclosing(element, 'appender');
    if (!key || reported.has(appender)) continue;
    reported.add(appender);
    const text = String(element.values[key]);
    if (/(^|\/)\\\$\{/.test(written(element, key)?.value ?? '')) {
      const cause = 'a backslash does not escape a lookup, and stays in the name';
      warn(
        'windows-path',
        positionOf(element, key),
        `In ${text}, ${cause}; remove it, or write $\${…} to defer the lookup`,
      );
      continue;
    }
    const drive = /^\/?[a-z]:/i.exec(text)?.[0];
    const cause = text.includes('\\')
      ? 'a backslash is part of the name here, and makes no folder'
      : `here, ${drive} is just the name of a folder`;
    const fix = drive
      ? 'take the folder from a lookup, such as ${env:LOG_DIR:-logs}'
      : 'write /, which Windows takes too';
    warn('windows-path', positionOf(element, key), `${text} is a Windows path: ${cause}; ${fix}`);
  }
}
