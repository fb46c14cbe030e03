// eslint-plugin-compat knows globals, but not what `element` is in `element.checkVisibility()`. This asks the types.
import { createRequire } from 'node:module';
import { oldestVersions } from '../build/targets.js';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const MDN_NAMES = { ios_saf: 'safari_ios' };
const FLOOR = oldestVersions().map(([browser, version]) => [MDN_NAMES[browser] ?? browser, version]);

function covers(statement, version) {
  if (statement.flags || statement.prefix || statement.alternative_name) return false;
  const [added, removed] = [statement.version_added, statement.version_removed].map((text) =>
    parseFloat(String(text).replace('≤', '')),
  );
  return added <= version && !(removed <= version);
}

const browsersLacking = ({ __compat: { support } }) =>
  FLOOR.filter(([browser, version]) => ![support[browser]].flat().some((each) => covers(each, version)));

/** MDN's entry for a member of one of TypeScript's interfaces, such as `ReadonlyArray` or `PromiseConstructor`. */
function entryFor(interfaceName, member) {
  const name = interfaceName
    .replace(/^Readonly|Constructor$/, '')
    .replace(/.+Iterator$|IteratorObject/, 'Iterator');
  const owner = api[name] ?? javascript.builtins[name];
  const key = [member, `${member}_static`].find((each) => owner && Object.hasOwn(owner, each));
  return key && owner[key];
}

/** The names of a type and of all that it extends. MDN lists a member under the interface, and not its mixin. */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const declared = type.target ?? type;
  return [type.symbol?.name ?? '', ...(declared.getBaseTypes?.() ?? []).flatMap(namesOf)];
}

export const supportedMembers = {
  meta: {
    type: 'problem',
    messages: { missing: '{{member}} is missing in {{browsers}}. Do without it, or call it with `?.()`.' },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const checker = services.program.getTypeChecker();

    function check(owner, key) {
      if (key.type !== 'Identifier') return;
      const type = checker.getApparentType(services.getTypeAtLocation(owner).getNonNullableType());
      const isPlatforms = type
        .getProperty(key.name)
        ?.declarations?.some((node) => services.program.isSourceFileDefaultLibrary(node.getSourceFile()));
      if (!isPlatforms) return;
      // A constructor such as `URL` has a type with no name.
      const names = [...namesOf(type), owner.name ?? ''];
      const entry = names.map((name) => entryFor(name, key.name)).find(Boolean);
      const browsers = entry ? browsersLacking(entry).map((each) => each.join(' ')) : [];
      if (browsers.length)
        context.report({
          node: key,
          messageId: 'missing',
          data: { member: key.name, browsers: browsers.join(', ') },
        });
    }

    return {
      'MemberExpression[computed=false]'(node) {
        const isGuarded =
          node.parent.type === 'CallExpression' && node.parent.optional && node.parent.callee === node;
        if (!isGuarded) check(node.object, node.property);
      },
      'ObjectPattern > Property[computed=false]': (node) => check(node.parent, node.key),
      'CallExpression[callee.object.name=Object][callee.property.name=assign] > ObjectExpression > Property[computed=false]':
        (node) => check(node.parent.parent.arguments[0], node.key),
    };
  },
};
