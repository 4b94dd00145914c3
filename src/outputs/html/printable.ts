/** One document to print. */
export interface Printable {
  readonly title: string;
  /** A language tag, such as `en-GB`. */
  readonly lang: string;
  /** The stylesheets. Put those that a class shares first, because a tab parses only the ones that changed. */
  readonly css: readonly string[];
  /** The text at the foot of each page. The stylesheets print it too, in a browser that knows `@page` margin boxes. */
  readonly footer?: string;
  /** The HTML inside `<body>`. */
  readonly body: string;
}
