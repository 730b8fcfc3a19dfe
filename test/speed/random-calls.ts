import fc from 'fast-check';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';

const VARIABLE_SETS = 3;
const DEEPEST = 4;

/** Values that mean something in the demo, by argument and else by type. A few are refused. */
const SAMPLES = {
  id: [1, 2, 6, 7, 44, 137, 150, 151, 1001, 1002, 9999],
  ids: [1, 7, 44, 150, 9999],
  path: ['women', '/men/clothing', 'clothing', 'Sale', 'campaigns'],
  key: ['kids', 'sport', 'none'],
  term: ['sh', 'boots', '"\\\u2028${}`'],
  name: ['color', 'size', 'banner'],
  names: ['color', 'banner', 'seoTitle'],
  include: ['red', 'black', 'M'],
  exclude: ['navy', 'XS'],
  first: [0, 1, 2, 3, 5, 8, 31, -1],
  after: [null, null, null, 'no cursor'],
  Int: [1, 2, 2, 3, 3, 4, 5, 0],
  SafeInt: [0, 3500, 9000, 2 ** 40],
  Boolean: [true, false],
};
const WRONG_VALUES = [null, [], {}, 'text', 1.5, [null], { unknown: 1 }];
const ALIASES = ['a', 'b', 'constructor', 'then', 'toJSON', 'idx0', 'data', 'length'];

/** A random query of the schema, with several sets of variables for it. Most are valid. */
export function randomCalls(schema) {
  return fc.gen().map((generate) => () => new Writer(generate).calls(schema.getQueryType()));
}

class Writer {
  variables = [];
  fragments = [];
  /** One field has one alias and one list of arguments, so that its repeats can be merged. */
  aliases = new Map();

  constructor(generate) {
    this.below = (count) => generate(fc.noBias, fc.nat(count - 1));
  }

  oneIn = (count) => this.below(count) === count - 1;
  pick = (list) => list[this.below(list.length)];
  several = (most, make) => Array.from({ length: 1 + this.below(most) }, make);

  calls(root) {
    const selections = this.selections(root, 1);
    const definitions = this.variables.map(({ definition }) => definition).join(' ');
    const fragments = this.fragments.map(({ text }) => text).join('\n');
    const hasTwin = this.oneIn(6);
    const query = `query Main ${definitions && `(${definitions})`} ${selections}\n${fragments}`;
    return Array.from({ length: VARIABLE_SETS }, () => ({
      query: hasTwin ? `${query} query Twin { __typename }` : query,
      operationName: hasTwin ? this.pick(['Main', 'Main', 'Twin']) : undefined,
      variables: Object.fromEntries(this.variables.map((each) => [each.name, each.draw()])),
    }));
  }

  selections(type, depth) {
    return `{ ${this.several(3, () => this.selection(type, depth)).join(' ')} }`;
  }

  selection(type, depth) {
    if (depth < DEEPEST && this.oneIn(5)) {
      if (this.oneIn(2)) return `...${this.fragment(type, depth)} ${this.directives()}`;
      const condition = this.pick(['', `on ${type}`]);
      return `... ${condition} ${this.directives()} ${this.selections(type, depth + 1)}`;
    }
    const fields = Object.values(type.getFields());
    const isLeaf = (field) => isLeafType(getNamedType(field.type));
    const wantsLeaf = depth >= DEEPEST || this.oneIn(2);
    const fitting = fields.filter((field) => isLeaf(field) === wantsLeaf);
    if (fitting.length === 0 && depth >= DEEPEST) return '__typename';
    const field = this.pick(fitting.length > 0 ? fitting : fields);
    const below = isLeaf(field) ? '' : this.selections(getNamedType(field.type), depth + 1);
    return `${this.head(type, field)} ${this.directives()} ${below}`;
  }

  head(type, field) {
    const key = `${type}.${field.name}.${this.below(2)}`;
    if (!this.aliases.has(key)) {
      const given = field.args.filter((each) => isNonNullType(each.type) || this.oneIn(3));
      const list = given.map(({ name, type }) => `${name}: ${this.literal(name, type)}`).join(' ');
      const alias = key.endsWith('1')
        ? `${ALIASES[this.aliases.size] ?? `x${this.aliases.size}`}:`
        : '';
      this.aliases.set(key, `${alias} ${field.name} ${list && `(${list})`}`);
    }
    return this.aliases.get(key);
  }

  /** Only a finished fragment is spread again, so there is no cycle. */
  fragment(type, depth) {
    const known = this.fragments.filter((each) => each.type === type);
    if (known.length > 0 && !this.oneIn(3)) return this.pick(known).name;
    const selections = this.selections(type, depth + 1);
    const name = `F${this.fragments.length}`;
    this.fragments.push({ name, type, text: `fragment ${name} on ${type} ${selections}` });
    return name;
  }

  directives() {
    const condition = () => {
      if (this.oneIn(4)) return this.pick(['true', 'false']);
      const name = this.pick(['p', 'q', 'r']);
      if (!this.variables.some((each) => each.name === name)) {
        const hasDefault = this.oneIn(2);
        const definition = `$${name}: Boolean${hasDefault ? ` = ${this.oneIn(2)}` : '!'}`;
        const draw = () => this.spoil(hasDefault && this.oneIn(3) ? undefined : this.oneIn(2));
        this.variables.push({ name, definition, draw });
      }
      return `$${name}`;
    };
    const chosen = ['skip', 'include'].filter(() => this.oneIn(6));
    return chosen.map((name) => `@${name}(if: ${condition()})`).join(' ');
  }

  literal(name, type, mayVary = true) {
    if (mayVary && this.oneIn(3)) return this.variable(name, type);
    if (!isNonNullType(type) && this.oneIn(10)) return 'null';
    const inner = getNullableType(type);
    if (isListType(inner)) {
      if (this.oneIn(4)) return this.literal(name, inner.ofType, false);
      return `[${this.several(3, () => this.literal(name, inner.ofType, mayVary)).join(' ')}]`;
    }
    if (isInputObjectType(inner)) {
      const write = (field) => `${field.name}: ${this.literal(field.name, field.type, mayVary)}`;
      return `{ ${this.someFields(inner).map(write).join(' ')} }`;
    }
    const value = this.value(name, inner);
    return isEnumType(inner) ? value : JSON.stringify(value);
  }

  variable(argument, type) {
    const name = `v${this.variables.length}`;
    const fallback = this.oneIn(3) ? this.literal(argument, type, false) : undefined;
    const declared = fallback && this.oneIn(2) ? getNullableType(type) : type;
    const isOptional = fallback || !isNonNullType(type);
    this.variables.push({
      name,
      definition: `$${name}: ${declared}${fallback ? ` = ${fallback}` : ''}`,
      draw: () =>
        isOptional && this.oneIn(3)
          ? this.pick([undefined, undefined, undefined, null])
          : this.value(argument, type, true),
    });
    return `$${name}`;
  }

  value(name, type, maySpoil = false) {
    const inner = getNullableType(type);
    const part = (partName, partType) => this.value(partName, partType, maySpoil);
    let value;
    if (isListType(inner)) {
      value = this.several(3, () => part(name, inner.ofType));
      if (this.oneIn(4)) value = value[0];
    } else if (isInputObjectType(inner)) {
      const entries = this.someFields(inner).map((each) => [each.name, part(each.name, each.type)]);
      value = Object.fromEntries(entries);
    } else if (isEnumType(inner)) value = this.pick(inner.getValues()).name;
    else value = this.pick(SAMPLES[name] ?? SAMPLES[inner.name]);
    return maySpoil ? this.spoil(value) : value;
  }

  someFields(type) {
    return Object.values(type.getFields()).filter(
      (field) => isNonNullType(field.type) || this.oneIn(3),
    );
  }

  spoil(value) {
    return this.oneIn(40) ? this.pick(WRONG_VALUES) : value;
  }
}
