export { csvCell, csvLine } from './csv-line.ts';
export { decodeStream, decodeText } from './decode.ts';
export { declaredDelimiter } from './delimiter.ts';
export { formatBytes, inputFileError, readInputFile } from './files.ts';
export { NumberReader, parseNumber } from './numbers.ts';
export { DELIMITERS, RowSplitter, splitLine, type Delimiter, type SplitRow } from './rows.ts';
export { readTable, type TextRow, type TextTable } from './table.ts';
export { zipEntries, type ZipEntry } from './zip.ts';
