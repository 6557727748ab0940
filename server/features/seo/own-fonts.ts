/** A character that the cards' own fonts lack, so that the machine's fonts decide how it is drawn. */
export const BEYOND_OWN_FONTS = /[^ -~\u00A0-\u0148\u014A-\u017F\u0391-\u03C9\u0400-\u045F\u1EA0-\u1EF9\u2010-\u2027]/u;
