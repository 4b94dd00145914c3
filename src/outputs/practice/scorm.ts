import { computeShortDigest } from '../lms/html.js';
import { createXmlRoot, formatXml, protectEntities, zipFiles } from '../lms/xml.js';

const ADL = 'http://www.adlnet.org/xsd/adlcp_rootv1p2';

/** Packs one page as SCORM 1.2. Its ids depend only on the title, so an LMS keeps progress when it is replaced. */
export function buildScormPackage(title: string, html: string): Uint8Array {
  const root = createXmlRoot('manifest', 'http://www.imsproject.org/xsd/imscp_rootv1p1p2', {
    identifier: `flowset-${computeShortDigest(title)}`,
    version: '1',
  });
  root.att('http://www.w3.org/2000/xmlns/', 'xmlns:adlcp', ADL);
  root.ele('metadata').ele({ schema: 'ADL SCORM', schemaversion: '1.2' });
  const organization = root.ele('organizations', { default: 'course' }).ele('organization', { identifier: 'course' });
  const name = protectEntities([...title].slice(0, 200).join(''));
  organization.ele('title').txt(name);
  organization.ele('item', { identifier: 'practice', identifierref: 'page' }).ele('title').txt(name);
  root
    .ele('resources')
    .ele('resource', { identifier: 'page', type: 'webcontent', href: 'index.html' })
    .att(ADL, 'adlcp:scormtype', 'sco')
    .ele('file', { href: 'index.html' });
  return zipFiles({ 'imsmanifest.xml': formatXml(root), 'index.html': html });
}
