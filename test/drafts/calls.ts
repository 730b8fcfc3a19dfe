const DRAFT = `id name author status publishAt revision publishedRevision
  differences { nodes { categoryId field before after } }
  conflicts { id message categoryId field draftValue liveValue canKeepDraft version { revision author } }`;

/** The draft mutations over an admin caller. Each gives its payload. */
export function draftCalls(admin) {
  async function mutate(field, select = `draft { ${DRAFT} }`, headers = {}) {
    const query = `mutation { payload: ${field} { errors { code field message } ${select} } }`;
    return (await admin.data(query, {}, headers)).payload;
  }
  const token = (args) => mutate(`previewTokenCreate(${args})`, 'token expiresAt');

  async function create(name = 'Spring') {
    const { id } = (await mutate(`draftCreate(name: ${JSON.stringify(name)})`)).draft;
    const headers = { 'x-draft': String(id) };
    const show = async () => (await admin.data(`{ draft(id: ${id}) { ${DRAFT} } }`)).draft;
    return {
      id,
      headers,
      show,
      data: (query) => admin.data(query, {}, headers),
      write: (mutation, input, options) => admin.write(mutation, input, { headers, ...options }),
      attempt: (mutation, input, options) =>
        admin.attempt(mutation, input, { headers, ...options }),
      publish: (options) => admin.attempt('draftPublish', id, options),
      schedule: (at) => admin.write('draftPublish', id, { at: JSON.stringify(at) }),
      discard: () => mutate(`draftDiscard(id: ${id})`),
      token: async (more = '') => (await token(`draftId: ${id} ${more}`)).token,
      /** Settles these conflicts, or all. */
      async resolve(keep, conflicts) {
        const ids = JSON.stringify((conflicts ?? (await show()).conflicts).map((each) => each.id));
        return mutate(`draftResolve(id: ${id}, conflictIds: ${ids}, keep: ${keep})`);
      },
    };
  }
  return { mutate, token, create };
}
