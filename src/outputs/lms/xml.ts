import { strToU8, zipSync } from 'fflate';
import { create, fragment } from 'xmlbuilder2';
import type { Files } from './format.js';

export type Element = ReturnType<typeof create>;

export function createXmlRoot(
  name: string,
  namespace: string | null,
  attributes: Record<string, string> = {},
): Element {
  return create({ version: '1.0', encoding: 'UTF-8' }).ele(namespace, name, attributes);
}

/** XML has no way to write control characters. The library can drop them too, but slowly. */
export function dropControlCharacters(text: string): string {
  return text.replace(/[^\t\n\r\x20-\ufffd]/g, '');
}

/** @param prettyPrint Not for documents in which text and elements mix. */
export function formatXml(root: Element, prettyPrint = true): string {
  return dropControlCharacters(root.end({ prettyPrint }));
}

/** A long document, whose root's children are each written out as soon as they are built. A whole tree is slow to hold. */
export class XmlList {
  private readonly children: Buffer[] = [];

  constructor(private readonly root: string) {}

  add(build: (parent: Element) => void): void {
    const parent = fragment();
    build(parent);
    this.children.push(Buffer.from(`${formatXml(parent)}\n`));
  }

  end(): Buffer[] {
    const empty = Buffer.from(formatXml(createXmlRoot(this.root, null).txt('\n')));
    const closing = empty.lastIndexOf('<');
    return [empty.subarray(0, closing), ...this.children, empty.subarray(closing)];
  }
}

/** The library passes whatever looks like an entity through as it is, so a user's "&lt;" would turn into "<". */
export function protectEntities(text: string): string {
  return text.replaceAll('&', '&amp;');
}

export function zipFiles(files: Files): Uint8Array {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    [typeof content === 'string' ? strToU8(content) : content, { level: /\.(png|jpeg)$/.test(name) ? 0 : 6 }],
  ]);
  return zipSync(Object.fromEntries(entries));
}

export interface Resource {
  readonly id: string;
  readonly type: string;
  /** Its main file first. */
  readonly files: readonly string[];
  readonly needs?: readonly string[];
}

/** The imsmanifest.xml of a content package. */
export function formatManifest(
  identifier: string,
  resources: readonly Resource[],
  schema?: { name: string; version: string },
): string {
  const root = createXmlRoot('manifest', 'http://www.imsglobal.org/xsd/imscp_v1p1', { identifier });
  if (schema) root.ele('metadata').ele('schema').txt(schema.name).up().ele('schemaversion').txt(schema.version);
  root.ele('organizations');
  const list = root.ele('resources');
  for (const { id, type, files, needs = [] } of resources) {
    const resource = list.ele('resource', { identifier: id, type, href: files[0] });
    for (const href of files) resource.ele('file', { href });
    for (const identifierref of needs) resource.ele('dependency', { identifierref });
  }
  return formatXml(root);
}
