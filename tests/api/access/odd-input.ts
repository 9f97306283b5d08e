import fc from 'fast-check';

/** `FUZZ_SEED=7 FUZZ_TIMES=20 npm test -- access parsers` tries other input, and more of it. */
export const SEEDED = (runs) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: runs * Number(process.env.FUZZ_TIMES ?? 1),
});

const NUMBERS = [0, -0, -1, 1, 0.5, 1e-9, 2 ** 31, 2 ** 53, 1e21, 1.7e308, -1.7e308, 5e-324, 999_999.999];
const TEXTS = [
  ...[
    '',
    ' ',
    '\0',
    'a\0b',
    '\ud800',
    '%',
    '%zz',
    '_',
    '\\',
    '../..',
    "'; --",
    '\r\nx: y',
    '𝄞'.repeat(300),
    'x'.repeat(5000),
  ],
  ...['null', 'NaN', 'Infinity', '1e999', '-1', '99999999999999999999', '__proto__', 'constructor'],
  ...[
    '0000-01-01T00:00:00Z',
    '9999-12-31T23:59:59.999Z',
    '2026-02-30T00:00:00Z',
    '00000000-0000-0000-0000-000000000000',
  ],
];

const oddNumber = fc.oneof(fc.constantFrom(...NUMBERS), fc.double({ noNaN: true, noDefaultInfinity: true }));
const oddText = fc.oneof({ arbitrary: fc.constantFrom(...TEXTS), weight: 3 }, fc.string({ unit: 'binary' }));
const anyValue = fc.oneof(
  oddNumber,
  oddText,
  fc.constantFrom(null, true, [], {}, [null], [[]]),
  fc.jsonValue({ maxDepth: 2 }),
);

/** Mostly of the right type, since that is what gets past the schema and on to the code. */
function oddValueFor(schema) {
  const type = (schema.anyOf?.[0] ?? schema).type;
  const ofType = {
    number: oddNumber,
    integer: oddNumber,
    string: oddText,
    array: fc.array(anyValue, { maxLength: 3 }),
  };
  return fc.oneof({ arbitrary: ofType[type] ?? anyValue, weight: 4 }, anyValue);
}

function withValue(target, [name, ...rest], value) {
  if (Array.isArray(target)) return [withValue(target[0], [name, ...rest], value)];
  return { ...target, [name]: rest.length > 0 ? withValue(target?.[name], rest, value) : value };
}

const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const inHeader = (text) => text.replace(/[^\x20-\x7e]/g, '?');

/** Flips some bytes, and may cut the rest off. */
export function damageTo(bytes) {
  const near = fc.oneof(fc.nat(Math.min(200, bytes.length - 1)), fc.nat(bytes.length - 1));
  return fc
    .tuple(fc.array(fc.tuple(near, fc.nat(255)), { maxLength: 6 }), fc.option(near, { freq: 2 }))
    .map(([flips, length]) => {
      const copy = Buffer.from(bytes);
      for (const [at, value] of flips) copy[at] = value;
      return copy.subarray(0, length ?? copy.length);
    });
}

/** The text of a document with one value, at any depth, replaced by an odd one. */
export function oddJsonFrom(document) {
  const places = [];
  JSON.stringify(document, (_key, value) => places.push(typeof value) && value);
  return fc.nat(places.length - 1).chain((chosen) =>
    oddValueFor({ type: places[chosen] }).map((odd) => {
      let place = 0;
      return JSON.stringify(document, (_key, value) => (place++ === chosen ? odd : value));
    }),
  );
}

/** One way for each thing that a route reads. Each gives a change to a good request, and says what it is. */
export function spoilersOf({ fields, path, method }, { file, headers }, uploads) {
  const spoiler = (what, values, change) =>
    values.map((value) => ({
      what: `${what} = ${JSON.stringify(value)?.slice(0, 200)}`,
      change: (request) => ({ ...request, ...change(value, request) }),
    }));
  const inPath = ['id', 'token', 'index'].filter((name) => path.includes(`{${name}}`));
  const headerNames = [
    ...Object.keys(headers ?? {}),
    'range',
    'if-range',
    'cookie',
    'content-type',
    'user-agent',
    'origin',
  ];
  return [
    ...fields.map(({ place, field, schema }) =>
      spoiler(field, oddValueFor(schema), (value, request) => ({
        [place]: withValue(request[place], field.split('.'), place === 'query' ? textOf(value) : value),
      })),
    ),
    ...inPath.map((name) =>
      spoiler(name, oddText, (text) => ({ [name]: encodeURIComponent(text.toWellFormed()) || '-' })),
    ),
    ...(['GET', 'HEAD'].includes(method) || file ? [] : [spoiler('body', anyValue, (body) => ({ body }))]),
    ...(file ? [spoiler('file', damageTo(uploads[file]), (damaged) => ({ file: damaged }))] : []),
    spoiler('header', fc.tuple(fc.constantFrom(...headerNames), oddText), ([name, text], request) => ({
      headers: { ...request.headers, [name]: inHeader(text) },
    })),
  ];
}
