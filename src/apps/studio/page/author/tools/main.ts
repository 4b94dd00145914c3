// The parts of the problem editor that need a large library. They are a script of their own, which the page fetches
// when the editor first opens.
import { createCodeEditor } from './code-editor.js';
import * as edits from './form-edits.js';
import { renameSymbol } from './rename.js';

const tools = { ...edits, renameSymbol, createCodeEditor };

export type Tools = typeof tools;

Object.assign(globalThis, { flowsetTools: tools });
