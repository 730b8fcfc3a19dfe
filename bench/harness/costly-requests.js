// Makes and mutates requests that are meant to be costly, from a schema alone.
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';

export const MOST_ALIASES = 190;
const SIZES = [1, 30, 1000, 4000];
const PADDINGS = ['', '\n'.repeat(100_000), `#${'x'.repeat(200_000)}\n`];
const LONG_TEXTS = [
  'Ä/'.repeat(240),
  '%C3%84 '.repeat(70),
  'ﷺ'.repeat(499),
  'a\u0301'.repeat(40_000),
];

/**
 * A selection is `{ field, aliases, size, style, below }`. `size` is the length of its lists.
 * `style` says what its arguments are like, and `seed` picks among the choices that are left.
 */
const STYLES = ['required', 'variables', 'literals', 'longTexts', 'wrong', 'nulls'];

export class DocumentBreeder {
  /** `samples` has values that the catalog knows, by argument name. */
  constructor(schema, samples, random) {
    Object.assign(this, { schema, samples, random });
  }

  pick = (list) => list[this.random(list.length)];

  /** Of the writes, only a rename has a sample. */
  fieldsOf(type) {
    if (isAbstractType(type))
      return this.schema.getPossibleTypes(type).map((on) => ({ on, type: on, args: [] }));
    const fields = Object.values(type.getFields());
    if (type === this.schema.getMutationType())
      return fields.filter(({ name }) => name === 'categoryUpdate');
    return fields;
  }

  select(field, changes = {}) {
    const type = getNamedType(field.type);
    const below = isLeafType(type) ? undefined : [];
    return { field, aliases: 1, size: 1000, style: 'variables', seed: 0, below, ...changes };
  }

  /** For each field of the schema, that field many times under the longest lists that lead to it. */
  *everyField() {
    const { schema } = this;
    const roots = [schema.getQueryType(), schema.getMutationType()].filter(Boolean);
    const reached = new Map(roots.map((root) => [root, { root, above: [] }]));
    const width = ({ type, args }) =>
      Number(isListType(getNullableType(type))) +
      Number(args.some((each) => isListType(getNullableType(each.type))));
    for (const [type, { root, above }] of reached) {
      for (const field of this.fieldsOf(type).toSorted((a, b) => width(b) - width(a))) {
        const named = getNamedType(field.type);
        if (!isLeafType(named) && !reached.has(named))
          reached.set(named, { root, above: [...above, field] });
        const styles =
          field.args.length > 0
            ? ['required', 'variables', this.pick(STYLES.slice(2))]
            : ['required'];
        for (const style of styles) {
          const size = style === 'required' ? 1000 : this.pick(SIZES);
          const target = this.select(field, {
            aliases: MOST_ALIASES,
            style,
            size,
            seed: this.random(1000),
          });
          const top = above.reduceRight(
            (inner, outer) => this.select(outer, { style: 'required', below: [inner] }),
            target,
          );
          yield { request: { root, padding: '', below: [top] }, target };
        }
      }
    }
    for (const name of ['__schema', '__type']) {
      const field = {
        name,
        type: schema.getType(name === '__type' ? '__Type' : '__Schema'),
        args: [],
      };
      if (name === '__type')
        field.args = [{ name: 'name', type: schema.getType('String'), sample: 'Category' }];
      const target = this.select(field, { aliases: MOST_ALIASES });
      const request = { root: roots[0], padding: '', below: [target] };
      for (let count = 0; count < 12; count++) this.grow(this.pick(branchesOf(target)));
      yield { request, target };
    }
  }

  grow(parent) {
    const type = parent.root ?? getNamedType(parent.field.type);
    parent.below.push(this.select(this.pick(this.fieldsOf(type)), { size: this.pick(SIZES) }));
  }

  mutate(original) {
    const copy = (each) => ({ ...each, below: each.below?.map(copy) });
    const request = copy(original);
    for (let count = 1 + this.random(3); count > 0; count--) {
      const parent = this.pick(branchesOf(request));
      const child = this.pick(parent.below) ?? {};
      this.pick([
        () => this.grow(parent),
        () => this.grow(parent),
        () => (parent.below = parent.below.filter((each) => each !== child)),
        () => (child.aliases = Math.ceil(child.aliases * this.pick([0.1, 0.5, 0.8, 1.3, 2, 10]))),
        () => Object.assign(child, { style: this.pick(STYLES), seed: this.random(1000) }),
        () => (child.size = this.pick(SIZES)),
        () => (child.aliasLength = this.pick([0, 30, 1000])),
        () => (request.padding = this.pick(PADDINGS)),
        () => this.detour(parent),
      ])();
    }
    return request;
  }

  /** Puts a field that leads to the same type between a selection and what it selects. */
  detour(parent) {
    const type = parent.field && getNamedType(parent.field.type);
    const field =
      type && this.pick(this.fieldsOf(type).filter((each) => getNamedType(each.type) === type));
    if (field) parent.below = [this.select(field, { below: parent.below })];
  }

  toCall(request) {
    const call = { definitions: [], variables: {}, fragments: [] };
    const kind = request.root === this.schema.getQueryType() ? 'query' : 'mutation';
    // Other requests get a turn between two writes, so the search is for the costliest single one.
    const oneWrite = request.below.slice(0, 1).map((each) => ({ ...each, aliases: 1 }));
    const body = this.printAll(kind === 'query' ? request.below : oneWrite, call);
    const head = call.definitions.length > 0 ? `(${call.definitions.join(' ')})` : '';
    return {
      query: `${request.padding}${kind} ${head} ${body} ${call.fragments.join(' ')}`,
      variables: call.variables,
    };
  }

  printAll(selections, call) {
    const printed = selections.map((each, index) => this.print(each, index, call));
    return `{ ${printed.join(' ') || '__typename'} }`;
  }

  print(selection, index, call) {
    const { field, aliases, aliasLength = 0, below } = selection;
    if (field.on) return `... on ${field.on} ${this.printAll(below, call)}`;
    const list = field.args.flatMap((argument) => this.printArgument(argument, selection, call));
    let tail = `${field.name}${list.length > 0 ? `(${list.join(' ')})` : ''}`;
    if (below) {
      const body = this.printAll(below, call);
      const name = `F${call.fragments.length}`;
      call.fragments.push(`fragment ${name} on ${getNamedType(field.type)} ${body}`);
      tail += ` { ...${name} }`;
    }
    const alias = (number) => `${'a'.repeat(1 + aliasLength)}${index}x${number}`;
    if (aliases === 1 && index === 0 && !aliasLength) return tail;
    return Array.from({ length: aliases }, (_, number) => `${alias(number)}: ${tail}`).join(' ');
  }

  printArgument({ name, type, defaultValue, sample }, selection, call) {
    const { style } = selection;
    const isRequired = isNonNullType(type) && defaultValue === undefined;
    const isWanted = isRequired || sample || ['first', 'dryRun'].includes(name);
    if (
      !isWanted &&
      (style === 'required' || ['after', 'offset', 'expectedRevision'].includes(name))
    ) {
      if (style !== 'longTexts') return [];
    }
    const value = sample ?? this.valueOf(name, type, selection);
    const literal = JSON.stringify(value).replace(/"(\w+)":/g, '$1:');
    if (sample || (style === 'literals' && !isEnumType(getNamedType(type))))
      return `${name}: ${literal}`;
    const variable = `v${call.definitions.length}`;
    // Null for a variable with a default passes validation, and fails for each object.
    const isNull = style === 'nulls' && isRequired;
    call.definitions.push(
      `$${variable}: ${isNull ? `${getNullableType(type)} = ${literal}` : type}`,
    );
    call.variables[variable] = isNull ? null : value;
    return `${name}: $${variable}`;
  }

  valueOf(name, type, selection, index = 0) {
    const { size, style, seed } = selection;
    const inner = getNullableType(type);
    const choose = (list) => list[(seed + index) % list.length];
    if (isListType(inner)) {
      const isFlat = !isInputObjectType(getNamedType(inner));
      const length = isFlat ? size : 1 + (seed % 2);
      return Array.from({ length }, (_, at) => this.valueOf(name, inner.ofType, selection, at));
    }
    if (style === 'longTexts' && inner.name === 'String' && index < 2) return choose(LONG_TEXTS);
    if (style === 'wrong' && inner.name === 'Int') return -1;
    if (this.samples[name]) return this.samples[name](index, seed);
    if (isInputObjectType(inner)) {
      const fields = Object.values(inner.getFields()).filter(
        (field, at) => isNonNullType(field.type) || (seed >> at) % 2 === 0,
      );
      return Object.fromEntries(
        fields.map((each) => [each.name, this.valueOf(each.name, each.type, selection, index)]),
      );
    }
    if (isEnumType(inner)) return choose(inner.getValues()).name;
    if (inner.name === 'Boolean') return seed % 4 !== 3;
    return inner.name.endsWith('Int') ? 1 + index : `t${index}`;
  }
}

function branchesOf(selection) {
  return selection.below ? [selection, ...selection.below.flatMap(branchesOf)] : [];
}

const list = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join(',');

/** The storefront's routes have no OpenAPI document, so they are listed here. */
const STOREFRONT_ROUTES = [
  ['/v1/categories', ['ids', 'format', 'depth', 'showHidden', 'with']],
  ['/v1/categories/{address}', ['depth', 'showHidden', 'with']],
  [
    '/v1/filters',
    ['with', 'including', 'filters[category]', 'filters[color]', 'filters[minPrice]'],
  ],
  ['/v1/filters/categoryIds/values', ['filters[category]', 'filters:not[color]', 'filters[sale]']],
];

/** Gives a function that makes a random address of a REST route. */
export function addressMaker(openApi, samples, random) {
  const pick = (choices) => choices[random(choices.length)];
  const adminRoutes = Object.entries(openApi.paths)
    .filter(([, { get }]) => get)
    .map(([path, { get }]) => [
      openApi.servers[0].url + path,
      get.parameters.filter((each) => each.in === 'query').map(({ name }) => name),
    ]);
  const ids = () =>
    pick([list(pick(SIZES.slice(0, 3)), (at) => at + 1), list(pick([2, 5, 150, 1000]), () => 1)]);
  const parts = {
    '/v1/c': () =>
      pick(['children,parents', 'parents,productSorting', `properties:name(${'a|'.repeat(5000)})`]),
    '/v1/f': () => 'values,category_ids',
    '/api/': () => 'countries,countries.properties,countries.customData,customData,leftSiblingId',
  };
  const values = {
    format: () => pick(['list', 'tree']),
    depth: () => pick([2, 32]),
    showHidden: () => true,
    'filters[sale]': () => true,
    limit: () => 1000,
    including: () => list(pick([1, 2000]), () => 'color'),
    with: (path) => parts[path.slice(0, 5)](),
    address: () => pick(['1', '%C3%84/'.repeat(2000), 'a/'.repeat(7000)]),
  };
  const valueOf = (name, path) => {
    if (random(25) === 0)
      return pick(['('.repeat(7000), list(5000, () => 'x'), 'properties:name('.repeat(800)]);
    const isList = /^ids$|\[(?:id|category|color)\]$/.test(name);
    return values[name]?.(path) ?? samples[name]?.(0, 0) ?? (isList ? ids() : 1);
  };
  return () => {
    const [path, names] = pick(pick([STOREFRONT_ROUTES, STOREFRONT_ROUTES, adminRoutes]));
    const search = names.filter(() => random(2)).map((name) => `${name}=${valueOf(name, path)}`);
    return `${path.replace(/\{(\w+)\}/g, (_, name) => valueOf(name, path))}?${search.join('&')}`;
  };
}
