import { definePlugin, scriptKind, text, type Script } from '@decaflog/core/plugins';
import { didYouMean, LocatedError } from '@decaflog/core/status';
import { namedScripts } from '../loaded-script';

export const scriptRef = definePlugin({
  kind: scriptKind,
  name: 'ScriptRef',
  description: 'Uses a script from Scripts, or one that was named earlier in the file.',
  attributes: { ref: text("The script's name").required() },
  create({ ref }, context): Script {
    const scripts = namedScripts(context);
    const target = scripts.get(ref);
    if (!target)
      throw new LocatedError(`there is no script "${ref}"${didYouMean(ref, scripts.keys())}`, context.position('ref'));
    // Returning the script itself would start and stop it twice.
    return { name: ref, run: (bindings) => target.run(bindings), check: (...use) => target.check(...use) };
  },
});
