import type { Offer } from '../server/messages.js';

/** The problems of the bank, which the server writes into the page. */
export const BANK: readonly Offer[] = JSON.parse(document.getElementById('contents')?.textContent ?? '');

export const TITLES: ReadonlyMap<string, string> = new Map(BANK.map(({ id, title }) => [id, title]));
