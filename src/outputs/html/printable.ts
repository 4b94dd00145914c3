/** One document to print. */
export interface Printable {
  readonly title: string;
  /** A language tag, such as `en-GB`. */
  readonly lang: string;
  /** Stylesheets. Put those that a class shares first: a tab parses only the ones that changed. */
  readonly css: readonly string[];
  /** The HTML inside `<body>`. */
  readonly body: string;
}
