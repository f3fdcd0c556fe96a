import { findAttribute, sameName, type ConfigNode } from '../plugins/config-node';
import { definePlugin } from '../plugins/define-plugin';
import { one } from '../plugins/elements';
import { defineKind } from '../plugins/kinds';
import type { LateAppender } from '../plugins/plugin-context';
import { scriptKind } from '../scripts/script';
import { toText } from '../values/to-text';
import { didYouMean } from '../status/did-you-mean';
import type { ListAppender } from './list';

interface AppenderSet {
  /** Builds the appender that is declared as `member`, and gives it `name` instead. */
  build(member: string, name: string): LateAppender | undefined;
}

const appenderSetKind = defineKind<AppenderSet>('appenderSet');

export const appenderSet = definePlugin({
  kind: appenderSetKind,
  name: 'AppenderSet',
  description: 'The appenders that a ScriptAppenderSelector chooses from. Only the chosen one is built.',
  defers: 'appender',
  create(_, context) {
    const members = new Map<string, ConfigNode>();
    for (const node of context.deferred) {
      const name = findAttribute(node, 'name')?.value;
      if (name === undefined) context.error(`its ${node.name} needs a name`);
      else members.set(name, node);
    }
    return {
      build(member, name) {
        const node = members.get(member);
        if (!node)
          throw new Error(`its script chose "${member}", which is not in the set${didYouMean(member, members.keys())}`);
        const attributes = node.attributes.map((old) => (sameName(old.name, 'name') ? { ...old, value: name } : old));
        return context.buildAppender({ ...node, attributes });
      },
    };
  },
});

export const scriptAppenderSelector = definePlugin({
  kind: 'appender',
  name: 'ScriptAppenderSelector',
  description: 'Uses a script to choose one appender from a set when the configuration is loaded.',
  extensionNames: ['ignoreExceptions', 'filter'],
  elements: {
    script: one(scriptKind, 'Returns the name of the chosen appender'),
    members: one(appenderSetKind, 'The appenders to choose from'),
  },
  create({ name, script, members }, context) {
    const member = toText(script.run({}) ?? null);
    const chosen = members.build(member, name);
    if (!chosen) throw new Error(`its script chose "${member}", which could not be built`);
    const { handle } = chosen;
    // If the script chose a List appender, users' tests read it under the selector's name.
    const { messages, events, clear } = handle.appender as Partial<ListAppender>;
    return {
      ...(messages && { messages, events, clear }),
      forwards: true,
      layout: handle.appender.layout,
      get pending() {
        return handle.appender.pending;
      },
      append(event) {
        event.trace?.note(`its script chose "${member}"`, context.position());
        handle.deliver(event);
      },
      flush: () => handle.appender.flush?.(),
      start: () => chosen.start(),
      stop: () => chosen.stop(),
    };
  },
});
