const MENU = `query Menu {
  roots {
    name
    path
    children {
      name
      path
      productCount(includeDescendants: true)
    }
  }
}
`;

const CATEGORY_PAGE = `query CategoryPage($path: [String!]!) {
  byPath(path: $path) {
    name
    path
    ancestors {
      name
      path
    }
    products(first: 6, includeDescendants: true) {
      totalCount
      nodes {
        name
        price
      }
    }
  }
}
`;

const COUNTRIES = `# Choose one with a header, such as { "X-Shop-Id": "2" }.
query Countries {
  shops {
    shopId
    countryCode
    locale
  }
}
`;

/** GraphiQL's first tabs. `path` is that of a category in the shop being served. */
export function exampleTabs(path: string) {
  return [
    { query: MENU },
    { query: CATEGORY_PAGE, variables: JSON.stringify({ path: [path] }, null, 2) },
    { query: COUNTRIES },
  ];
}
