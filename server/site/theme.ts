import type { z } from 'zod';
import { fields } from '../data/schema.js';

export const themeSchema = fields({});

export type Theme = z.output<typeof themeSchema>;
