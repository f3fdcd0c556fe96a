import { definePlugin, type Plugin } from '../plugins/define-plugin';

/** A lookup that never has a value, so that a property with the key's name or the `:-` default applies. */
function jvmOnly(name: string, reason: string, instead: string): Plugin {
  return definePlugin({
    kind: 'lookup',
    name,
    description: `Has no values here: ${reason}. Use ${instead}.`,
    create(_, context) {
      context.warn(`it has no values here: ${reason}; use ${instead}, or give a default with :-`);
      return { fromHost: true, lookup: () => undefined };
    },
  });
}

export const jvmOnlyLookups: readonly Plugin[] = [
  jvmOnly('jndi', 'JNDI needs a JVM', '${env:…}'),
  {
    ...jvmOnly('web', 'there is no servlet container', '${sys:user.dir} or ${env:…}'),
    javaArtifact: 'org.apache.logging.log4j:log4j-web',
  },
  {
    ...jvmOnly('docker', 'a lookup never asks the Docker daemon', '${hostName} or ${env:…}'),
    javaArtifact: 'org.apache.logging.log4j:log4j-docker',
  },
  {
    ...jvmOnly('k8s', 'a lookup never asks the Kubernetes API', '${env:…} with variables from the downward API'),
    javaArtifact: 'io.fabric8:kubernetes-log4j',
  },
  // Older releases of Log4j had this lookup, but 2.26 does not.
  { ...jvmOnly('jvmrunargs', 'there is no JVM', '${sys:…} or ${main:…}'), extension: true },
];
