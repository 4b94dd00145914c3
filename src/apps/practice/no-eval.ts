import { config } from 'zod';

// The page's security policy forbids running text as code, which zod would otherwise try for speed.
config({ jitless: true });
