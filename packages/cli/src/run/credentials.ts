/** What may be secret in a word of the command line: a URL's user and password, or a password given as a query. */
const SECRETS = [/(?<=:\/\/).+@/s, /(?<=password=).+/is];

/** Blanks the secrets of a command line wherever a message quotes them. */
export function hideCredentials(message: string, argv: readonly string[]): string {
  const secrets = argv.flatMap((word) => SECRETS.flatMap((pattern) => pattern.exec(word)?.[0] ?? []));
  return secrets.reduce((text, secret) => text.replaceAll(secret, secret.endsWith('@') ? '***@' : '***'), message);
}
