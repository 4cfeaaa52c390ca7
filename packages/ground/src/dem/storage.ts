export { FileStore as Storage } from '@anaprop/files';

/** Reads exactly these bytes, or throws an InputError. It is synchronous so that sampling never has to wait. */
export type Read = (offset: number, length: number) => Buffer;
