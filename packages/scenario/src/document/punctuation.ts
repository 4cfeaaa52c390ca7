/**
 * Undoes what word processors, web pages and old editors do to YAML's own punctuation. It touches only what stands
 * where syntax does, so that names inside values stay as they were written.
 */
export function plainPunctuation(text: string): string {
  const spaces = (run: string): string => ' '.repeat(run.length);
  // Where tabs and spaces are mixed, the nesting depends on a tab's width, and the parser refuses them.
  const indentsByTabs = !/^\t* [ \t]*[^\s#]/m.test(text);
  return (indentsByTabs ? text.replace(/^\t+/gm, spaces) : text)
    .replace(/^```\w*$/gm, '')
    .replace(/^([ \t]*)\/\/ /gm, '$1#  ')
    .replace(/(?<=^|[:,[{]|^ {0,80}-)[ \u00a0\u202f\u3000]+/gm, spaces)
    .replace(/(?<=(?:^|[:,[{-])[ \t]{0,80})[“„]([^“”„"\n]*)[”“](?=[ \t]*(?:$|[:,\]}#]))/gm, '"$1"')
    .replace(/(?<=(?:^|[:,[{-])[ \t]{0,80})‘([^‘’'\n]*)’(?=[ \t]*(?:$|[:,\]}#]))/gm, "'$1'");
}
