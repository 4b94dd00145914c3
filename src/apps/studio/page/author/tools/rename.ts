// Renames a given or a step everywhere that the problem uses it.
import { type Scalar, visit } from 'yaml';
import { editYaml } from '../../../server/problems/edit-yaml.js';
import { toEntryPath } from './cursor.js';
import { isProse } from './prose.js';

/**
 * Matches a number with any unit in square brackets, which is passed over, or else a name, which it captures. The
 * name of a function or of one of its inputs, as in `pipe(f = 0.02)`, is no symbol.
 */
const IN_FORMULA = /\d[\d.]*(?:e[-+]?\d+)?(?:\s*\[[^\]]*\])?|\.\w+|\w+(?=\()|[(,]\s*\w+\s*=(?!=)|([A-Za-z]\w*)/g;
const IN_PLACEHOLDER = /\{\{\s*(?:(?:abs|number)\(\s*)?([A-Za-z]\w*)[\w.]*\s*\)?\s*\}\}/g;

/** Maths between dollar signs is left alone, because TeX does not say which of its letters are symbols. */
export function renameSymbol(text: string, old: string, name: string): string {
  const renameIn = (node: Scalar, pattern: RegExp): void => {
    node.value = String(node.value).replace(pattern, (found, symbol) =>
      symbol === old ? found.replace(new RegExp(`\\b${old}\\b`), name) : found,
    );
  };
  return editYaml(text, (document) =>
    visit(document, {
      Scalar(role, node, parents) {
        const path = toEntryPath(parents, node);
        if (role === 'key') {
          // A trial may have its own value of a later step, under that step's name.
          const namesSymbol = ['given', 'steps'].includes(path.join()) || path.at(-1) === 'repeat';
          if (namesSymbol && node.value === old) node.value = name;
        } else if (isProse(path) || String(node.value).includes('{{')) renameIn(node, IN_PLACEHOLDER);
        else renameIn(node, IN_FORMULA);
      },
    }),
  );
}
