export interface Row {
  /** Where the row starts; in JSON and KML, the number of the record. */
  line: number;
  /** Trimmed text for every header, empty where the file has none. */
  cells: Map<string, string>;
  geometry?: unknown;
  warnings: string[];
}

export interface ReadOptions {
  encoding?: string;
  isKnownHeader: (header: string) => boolean;
}

export interface Table {
  headers: string[];
  rows: Row[];
  refused: { line: number; reason: string }[];
  crs?: string;
  notes: string[];
  /** Why the rows are known to be only some of the data, as in a saved first page. */
  incomplete?: string;
}
