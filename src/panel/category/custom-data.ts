import { messageOf } from '../api/request.js';

export function formatCustomData(data: Record<string, unknown>): string {
  return JSON.stringify(data, null, 2);
}

export function parseCustomData(text: string): { value?: Record<string, unknown>; error?: string } {
  try {
    const value: unknown = JSON.parse(text.trim() || '{}');
    return typeof value === 'object' && value !== null && !Array.isArray(value)
      ? { value: value as Record<string, unknown> }
      : { error: 'Custom data must be an object, such as { "layout": "grid" }.' };
  } catch (error) {
    return { error: `The custom data is not valid JSON. ${messageOf(error)}.` };
  }
}
