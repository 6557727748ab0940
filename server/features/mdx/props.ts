import { escapeHtml } from '../../markdown/escape-html.js';
import { Table, type Value } from '../../project/generators/script/values.js';

/** A tag's attributes, with the values of its expressions. */
export type Props = Map<string, Value>;

/** CSS properties for which React does not read a number as pixels. */
const UNITLESS = /^(?:opacity|zIndex|flex(?:Grow|Shrink)?|order|fontWeight|lineHeight|aspectRatio|zoom)$/;

/** An imported image is its address. */
export function asText(value: Value): string | undefined {
  if (value instanceof Table) return asText(value.values.get('default') ?? value.values.get('src'));
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

export function fieldOf(value: Value, name: string): Value {
  return value instanceof Table ? value.values.get(name) : undefined;
}

export function asList(value: Value): Value[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

/** React's `style` object as CSS. */
export function asCss({ values }: Table): string {
  return [...values]
    .flatMap(([name, value]) => {
      const text = typeof value === 'number' && value && !UNITLESS.test(name) ? `${value}px` : asText(value);
      return text === undefined ? [] : `${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}: ${text}`;
    })
    .join('; ');
}

/** A tag on one line, so that it may stand in a table or a heading. What has no value as text is left out. */
export function tagOf(name: string, props: Iterable<[string, Value]>, closesItself = false): string {
  const attributes = [...props].map(([key, value]) => {
    const text = value === true ? 'true' : asText(value);
    if (text === undefined || !/^[\w:-]+$/.test(key)) return '';
    return ` ${key}="${escapeHtml(text.replace(/\s*\n\s*/g, ' ')).replace(/[`|]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
  });
  return `<${name}${attributes.join('')}${closesItself ? ' /' : ''}>`;
}
