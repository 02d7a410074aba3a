export interface TypedText {
  /** Omitted for a string. */
  type?: 'integer' | 'float' | 'boolean' | 'null' | 'constant';
  text: string;
  /** Set on the timestamp that a date has become. */
  wasDate?: true;
}

const NUMERIC = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const DATE =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.\d*)?(?:[ \t]*(?:Z|([-+])(\d\d?)(?::(\d\d))?))?)?$/;
const INTEGER_LIMIT = 2n ** 63n;

/** What Symfony Yaml 5 makes of an unquoted scalar. */
export function evaluatePlain(text: string): TypedText {
  // Signs, points and digits all come before ":".
  if (text < ':' && /^[-+.\d]/.test(text))
    return isSmallInteger(text) ? { type: 'integer', text } : evaluateNumber(text);
  if (text.length > 'false'.length) return { text };
  const lower = text.toLowerCase();
  if (lower === 'true' || lower === 'false') return { type: 'boolean', text: lower };
  return lower === '' || lower === '~' || lower === 'null' ? { type: 'null', text: '' } : { text };
}

export function isSmallInteger(text: string): boolean {
  return /^(?:0|[1-9]\d{0,14})$/.test(text);
}

export function looksLikeDate(text: string): boolean {
  return DATE.test(text);
}

function evaluateNumber(written: string): TypedText {
  const bare = written.replaceAll('_', '');
  const text = /^[-+]?\d[\d_]*$/.test(written) ? bare : written;
  if (/^[-+]?0o[0-7_]+$|^-?0[0-7]+$/.test(text)) {
    return integer(BigInt(`0o${bare.replace(/\D/g, '')}`) * (text[0] === '-' ? -1n : 1n));
  }
  if (/^-?\d+$/.test(text)) {
    const fits = text.length <= 20 && String(BigInt(text)) === text && integer(BigInt(text)).type === 'integer';
    return fits ? { type: 'integer', text } : { text };
  }
  if (/^0x[\da-f_]+$/i.test(text)) return text[1] === 'x' ? integer(BigInt(`0x0${bare.slice(2)}`)) : float(0);
  if (NUMERIC.test(text) || /^[-+]?\d[\d_]*\.[\d_]+$/.test(text)) return float(Number(bare));
  if (/^(?:-?\.inf|\.nan)$/i.test(text)) return float(text[0] === '-' ? -Infinity : Infinity);
  return timestamp(text) ?? { text };
}

function integer(value: bigint): TypedText {
  const fits = value >= -INTEGER_LIMIT && value < INTEGER_LIMIT;
  return fits ? { type: 'integer', text: String(value) } : float(Number(value));
}

/** Spelled as PHP casts it to a string, but never rounded to PHP's 14 digits. */
export function float(value: number): TypedText {
  if (!Number.isFinite(value)) return { type: 'float', text: value < 0 ? '-INF' : 'INF' };
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  if (Number(exponent) >= -4 && Number(exponent) < 14) {
    return { type: 'float', text: Object.is(value, -0) ? '-0' : String(value) };
  }
  return { type: 'float', text: `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}` };
}

function timestamp(text: string): TypedText | undefined {
  const found = DATE.exec(text);
  if (!found) return undefined;
  const part = (index: number) => Number(found[index] ?? 0);
  if (part(2) > 12 || part(3) > 31 || part(4) > 24 || part(5) > 59 || part(6) > 60) return undefined;
  const midnight = new Date(0).setUTCFullYear(part(1), part(2) - 1, part(3)) / 1000;
  const zone = (part(8) * 3600 + part(9) * 60) * (found[7] === '-' ? -1 : 1);
  return { type: 'integer', text: String(midnight + part(4) * 3600 + part(5) * 60 + part(6) - zone), wasDate: true };
}
