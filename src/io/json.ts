export function jsonText(report: object): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}

/** Nothing unless the bytes hold a JSON object. */
export function decodeJsonObject(bytes: Uint8Array): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}
