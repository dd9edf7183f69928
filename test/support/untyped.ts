/** For a test whose schema is made at run time, or that runs on versions with different types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any
