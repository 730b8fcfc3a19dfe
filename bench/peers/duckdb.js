// A listing with its facets in DuckDB, on one thread, with the rows sorted by place in the tree.
import { DuckDBInstance } from '@duckdb/node-api';

/** `csv` has a row for each offered variant: place, product, price, and a column for each facet. */
export async function openDuckDb(csv, facets, { hasVariants, pageSize }) {
  const connection = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  await connection.run(`CREATE TABLE given AS FROM read_csv('${csv}')`);
  for (const name of facets) {
    await connection.run(`CREATE TYPE ${name}_value AS ENUM (SELECT DISTINCT ${name} FROM given)`);
  }
  await connection.run(`CREATE TABLE offer AS
    SELECT place::INT AS place, product::INT AS product, price::INT AS price,
      ${facets.map((name) => `${name}::${name}_value AS ${name}`)}
    FROM given ORDER BY place; DROP TABLE given; CHECKPOINT`);
  const rows = async (sql) => (await connection.runAndReadAll(sql)).getRows();
  const count = hasVariants ? 'count(DISTINCT product)' : 'count(*)';

  function conditions({ minPrice, maxPrice, attributes }, ignored) {
    const all = attributes
      .filter(({ name }) => name !== ignored)
      .map(
        ({ name, include }) => `${name} IN (${include.map((each) => `'${each}'::${name}_value`)})`,
      );
    if (ignored !== 'price') all.push(`price BETWEEN ${minPrice} AND ${maxPrice}`);
    return all.join(' AND ') || 'true';
  }

  const from = ({ first, last }) => `FROM offer WHERE place BETWEEN ${first} AND ${last}`;
  async function page(places, where) {
    const price = hasVariants ? 'min(price)' : 'price';
    const found =
      await rows(`SELECT product, ${price} AS lowest ${from(places)} AND ${conditions(where)}
      ${hasVariants ? 'GROUP BY product' : ''} ORDER BY lowest, product LIMIT ${pageSize}`);
    return found.map(([id]) => id);
  }
  const toCounts = (pairs) =>
    pairs.filter(([, each]) => each > 0).map(([value, each]) => [value, Number(each)]);

  // Either may be the quicker, so the benchmark times both.
  return {
    async 'a query for each part'(places, where) {
      const under = (ignored) => `${from(places)} AND ${conditions(where, ignored)}`;
      const counts = [];
      for (const name of facets) {
        counts.push(
          toCounts(await rows(`SELECT ${name}, ${count} ${under(name)} GROUP BY ${name}`)),
        );
      }
      const [[min, max]] = await rows(`SELECT min(price), max(price) ${under('price')}`);
      const [[total]] = await rows(`SELECT ${count} ${under()}`);
      return { ids: await page(places, where), total: Number(total), price: { min, max }, counts };
    },

    async 'grouping sets'(places, where) {
      const only = (ignored) => `FILTER (${conditions(where, ignored)})`;
      const found = await rows(`SELECT ${facets}, ${facets.map((name) => `${count} ${only(name)}`)},
          ${count} ${only()}, min(price) ${only('price')}, max(price) ${only('price')}
        ${from(places)} GROUP BY GROUPING SETS (${facets}, ())`);
      const counts = facets.map((_, at) =>
        toCounts(
          found.filter((row) => row[at] !== null).map((row) => [row[at], row[facets.length + at]]),
        ),
      );
      const [total, min, max] = found
        .find((row) => facets.every((_, at) => row[at] === null))
        .slice(-3);
      return { ids: await page(places, where), total: Number(total), price: { min, max }, counts };
    },
  };
}
