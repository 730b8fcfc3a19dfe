/** The default of the server's limits `pageSize` and `ids`. */
export const MOST_PER_READ = 1000;
