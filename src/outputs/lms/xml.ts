import { strToU8, zipSync } from 'fflate';
import { create } from 'xmlbuilder2';
import type { Files } from './format.js';
import { dropControlCharacters } from './xml-record.js';

export type Element = ReturnType<typeof create>;

export function createXmlRoot(
  name: string,
  namespace: string | null,
  attributes: Record<string, string> = {},
): Element {
  return create({ version: '1.0', encoding: 'UTF-8' }).ele(namespace, name, attributes);
}

/**
 * Returns the document as text.
 * @param prettyPrint Whether to indent it. Pass false for a document in which text and elements mix.
 */
export function formatXml(root: Element, prettyPrint = true): string {
  return dropControlCharacters(root.end({ prettyPrint }));
}

/** Escapes ampersands. xmlbuilder2 keeps whatever looks like an entity, so a user's "&lt;" would turn into "<". */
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
  /** The resource's files, with the main one first. */
  readonly files: readonly string[];
  readonly needs?: readonly string[];
}

/** Returns the imsmanifest.xml of a content package. */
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
