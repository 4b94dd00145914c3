/** One document to print. */
export interface Printable {
  readonly title: string;
  /** A language tag, such as `en-GB`. */
  readonly lang: string;
  /** The stylesheets. Put those that a class shares first, because a tab parses only the ones that changed. */
  readonly css: readonly string[];
  /** The text at the foot of each page. The stylesheets print it too, in a browser that knows `@page` margin boxes. */
  readonly footer?: string;
  /** The classes of the element that holds the body, such as `large-print landscape`. */
  readonly classes?: string;
  /**
   * Documents of the same layout differ only in title, footer and body, and so can be printed in one batch. It is set
   * only for the built-in templates, because a batch replaces the footers and changes the children of `<body>`.
   */
  readonly layout?: string;
  /** The HTML inside `<body>`. */
  readonly body: string;
}
