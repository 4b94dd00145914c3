import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';

export const xml = (text) => new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, 'text/xml');
export const all = (node, name) => Array.from(node.getElementsByTagName(name));
export const children = (node, name) => Array.from(node.childNodes).filter((child) => child.nodeName === name);
export const textOf = (node, name) => all(node, name)[0]?.textContent;
export const range = (centre, tolerance) => ({ min: +centre - +tolerance, max: +centre + +tolerance });
