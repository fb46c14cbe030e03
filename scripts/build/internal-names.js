import ts from 'typescript';
import { MANIFESTS, OPTIONS } from './option-table.js';

/** Types whose members pages, programs or the browser use by name. */
const PUBLIC_DECLARATIONS =
  /^(Freighter|CarouselState|ViewDetail|FreighterEventDetails|ENGLISH|ACTIONS|Timing|TrustedTypes)$/;
/** Members of the stored position, and placeholders in labels. */
const PUBLIC_NAMES = [
  'trustedTypes',
  'Freighter',
  'version',
  'first',
  'last',
  'page',
  'pages',
  'n',
  'constructor',
];
/** What the helpers use that stand in for newer syntax. They are added after the source has been read. */
const HELPER_NAMES = ['call', 'has', 'get', 'set', 'add'];

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

const isPublic = (node) =>
  Boolean(
    ts.findAncestor(
      node,
      ({ name, parent }) =>
        parent && !ts.isBlock(parent) && name?.text && PUBLIC_DECLARATIONS.test(name.text),
    ),
  );

/**
 * The property names that only our own code uses, for the minifier. A name qualifies if we declare
 * it in an interface or class, and no use of it anywhere in the source is the platform's or the public's.
 */
export function internalPropertyNames() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const declared = new Set();
  const kept = new Set([
    ...PUBLIC_NAMES,
    ...HELPER_NAMES,
    ...Object.keys(OPTIONS),
    ...MANIFESTS.map(([name]) => name),
  ]);

  function keepIfForeign(name, type) {
    for (const part of type?.isUnion() ? type.types : [type]) {
      const apparent = part && checker.getApparentType(part);
      // `dataset` has any name.
      const isForeign =
        apparent?.symbol?.name === 'DOMStringMap' ||
        apparent?.getProperty(name)?.declarations?.some((node) => !isOurs(node));
      if (isForeign) kept.add(name);
    }
  }

  function visit(node) {
    const name = node.name?.text;
    if (
      ts.isTypeElement(node) ||
      ts.isClassElement(node) ||
      ts.isParameterPropertyDeclaration(node, node.parent)
    ) {
      if (name) (isPublic(node) ? kept : declared).add(name);
    } else if (ts.isPropertyAccessExpression(node)) {
      keepIfForeign(name, checker.getTypeAtLocation(node.expression));
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      keepIfForeign(node.propertyName?.text ?? name, checker.getTypeAtLocation(node.parent));
    } else if (name && ts.isObjectLiteralExpression(node.parent)) {
      const isPublicTable = ts.isVariableDeclaration(node.parent.parent) && isPublic(node);
      if (isPublicTable || ts.isStringLiteral(node.name)) kept.add(name);
      keepIfForeign(name, checker.getContextualType(node.parent));
    } else if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent)) {
      // It may be used as a key.
      kept.add(node.text);
    }
    ts.forEachChild(node, visit);
  }
  program.getSourceFiles().filter(isOurs).forEach(visit);

  return [...declared].filter((name) => !kept.has(name));
}
