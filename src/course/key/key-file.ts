import { InputError } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { readText } from '../../io/text/read.js';
import { type Key, keySchema } from './key.js';

export function readKey(file: string): Key {
  const text = readText(file, LIMITS.keyBytes);
  let data: { format?: unknown; version?: unknown } | null = null;
  try {
    data = JSON.parse(text);
  } catch {
    if (text.includes('"flowset-key"')) throw explainDamagedKey(file, 'it is not whole JSON');
  }
  if (data?.format !== 'flowset-key')
    throw new InputError('This is not a Flowset key.', 'Use the key.json that the "build" command wrote.', { file });
  if (Number(data.version) > 1)
    throw new InputError('This key was written by a later Flowset.', 'Upgrade Flowset to read it.', { file });
  const result = keySchema.safeParse(data);
  if (!result.success)
    throw explainDamagedKey(file, `"${result.error.issues[0]?.path.join('.')}" is missing or altered`);
  return result.data;
}

function explainDamagedKey(file: string, how: string): InputError {
  return new InputError(
    `This key is damaged: ${how}.`,
    'Restore it from a copy, or build the same exam and roster into another folder.',
    { file },
  );
}
