export const PLAIN_TEXT = 'Plain Text';
export const STRICT_JSON = 'JSON';
export const JSON_WITH_COMMENTS = 'JSON with Comments';
