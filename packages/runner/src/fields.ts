/** The properties of a value that came from a file or the network, none of which has been checked yet. */
export type Fields = Partial<Record<string, unknown>>;

export const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? value : {});
