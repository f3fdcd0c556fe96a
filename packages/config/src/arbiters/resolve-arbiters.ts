import { Level } from '@decaflog/core';
import { causeOf, type Report } from '@decaflog/core/status';
import { findAttribute, sameName, type Arbiter, type ConfigNode } from '@decaflog/core/plugins';

interface ArbiterTools {
  isArbiter(node: ConfigNode): boolean;
  /** Reports the reason and returns undefined if the node cannot be built. */
  build(node: ConfigNode): unknown;
  readonly report: Report;
}

const SCRIPT = /^script(file|ref)?$/i;
const SETTING = /^(propertyName|propertyValue|className|name)$/i;

/** Returns the tree with each arbiter replaced by its children if its condition is true, and removed otherwise. */
export function resolveArbiters(root: ConfigNode, tools: ArbiterTools): ConfigNode {
  if (root.children.length === 0) return root;
  const plain: ConfigNode[] = [];
  const chosen: ConfigNode[] = [];
  for (const child of root.children) {
    if (!tools.isArbiter(child)) {
      plain.push(resolveArbiters(child, tools));
      continue;
    }
    const branch = sameName(child.name, 'Select') ? select(child, tools) : evaluate(child, tools) ? child : undefined;
    if (branch) chosen.push(...resolveArbiters({ ...branch, children: split(branch).conditional }, tools).children);
  }
  // Log4j moves an arbiter's children after its siblings, which affects the order of filters and references.
  return { ...root, children: [...plain, ...chosen] };
}

/** Separates the children that configure the arbiter itself, such as its script, from its conditional content. */
function split(arbiter: ConfigNode): { own: ConfigNode[]; conditional: ConfigNode[] } {
  const script = sameName(arbiter.name, 'ScriptArbiter') && arbiter.children.find(({ name }) => SCRIPT.test(name));
  const isOwn = (child: ConfigNode): boolean =>
    child === script || (SETTING.test(child.name) && !findAttribute(arbiter, child.name));
  return { own: arbiter.children.filter(isOwn), conditional: arbiter.children.filter((child) => !isOwn(child)) };
}

function evaluate(node: ConfigNode, { build, report }: ArbiterTools): boolean {
  try {
    return (build({ ...node, children: split(node).own }) as Arbiter | undefined)?.evaluate() ?? false;
  } catch (thrown) {
    report(Level.ERROR, `${node.name} counts as false: ${causeOf(thrown)}`, node.position);
    return false;
  }
}

function select(node: ConfigNode, tools: ArbiterTools): ConfigNode | undefined {
  const conditions: ConfigNode[] = [];
  let otherwise: ConfigNode | undefined;
  for (const child of node.children) {
    const leaveOut = (reason: string): void =>
      tools.report(Level.ERROR, `${child.name} is left out: ${reason}`, child.position);
    if (!tools.isArbiter(child) || sameName(child.name, 'Select'))
      leaveOut('Select holds only conditions and a DefaultArbiter');
    else if (!sameName(child.name, 'DefaultArbiter')) conditions.push(child);
    else if (otherwise) leaveOut(`this Select has one on line ${otherwise.position.line}`);
    else otherwise = child;
  }
  return conditions.find((condition) => evaluate(condition, tools)) ?? otherwise;
}
