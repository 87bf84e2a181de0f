import { mkdirSync } from 'node:fs';

mkdirSync('public/generated', { recursive: true });
