import { definePlugin, scriptKind, text } from '@decaflog/core/plugins';
import { compilerFor } from '../languages';
import { LoadedScript, namedScripts } from '../loaded-script';

export const script = definePlugin({
  kind: scriptKind,
  name: 'Script',
  description: 'A script that is written in the configuration.',
  attributes: {
    name: text('The name for a ScriptRef and for messages'),
    language: text('`JavaScript`, `Groovy` or `BeanShell`').default('JavaScript'),
    scriptText: text("The script, usually as the element's text; lookups in it are resolved first")
      .orContent()
      .secret()
      .required(),
  },
  create({ name, language, scriptText }, context) {
    const compile = compilerFor(language, context.configuration.remote);
    const loaded = new LoadedScript(name || 'unnamed', compile, scriptText, context.position('scriptText'), context);
    if (name) namedScripts(context).set(name, loaded);
    return loaded;
  },
});
