/** Each lets in fewer callers than the one before. */
const ACCESS = ['anyHost', 'public', 'session', 'member', 'manager', 'admin', 'operator'];
const FLOORS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const CEILINGS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

/** A schema as a list of alternatives, each of one type at most. */
function variantsOf(schema) {
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (alternatives) return alternatives.flatMap(variantsOf);
  return [schema.type].flat().map((type) => ({ ...schema, type }));
}

const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);

function holdsType(wide, narrow) {
  if (wide.type === 'number' && narrow.type === 'integer') return true;
  return wide.type === undefined || wide.type === narrow.type;
}

/** Nothing if one of the candidates is free of breaks, and else those of the nearest. */
function fewest(candidates, otherwise) {
  return candidates.toSorted((a, b) => a.length - b.length)[0] ?? [otherwise];
}

function* partsOf(was, now, path, compare) {
  for (const [name, part] of Object.entries(was.properties ?? {})) {
    if (now.properties?.[name]) yield* compare(part, now.properties[name], `${path}.${name}`);
    else yield `${path}.${name} is gone`;
  }
  for (const key of ['items', 'additionalProperties']) {
    if (was[key] && now[key]) yield* compare(was[key], now[key], `${path}[]`);
  }
}

function* stricter(was, now, path) {
  for (const key of FLOORS) {
    if (now[key] > (was[key] ?? -Infinity)) yield `${path} has a higher ${key}`;
  }
  for (const key of CEILINGS) {
    if (now[key] < (was[key] ?? Infinity)) yield `${path} has a lower ${key}`;
  }
  for (const key of ['pattern', 'format']) {
    if (now[key] && now[key] !== was[key]) yield `${path} has another ${key}`;
  }
  if (valuesOf(now) && !valuesOf(was)?.every((value) => valuesOf(now).includes(value))) {
    yield `${path} takes fewer values`;
  }
  for (const name of now.required ?? []) {
    if (!was.required?.includes(name)) yield `${path}.${name} is now required`;
  }
  if (now.additionalProperties === false && was.additionalProperties !== false) {
    yield `${path} now refuses unknown fields`;
  }
  yield* partsOf(was, now, path, inputBreaks);
}

/** Whatever was accepted must still be, and must mean the same when it is left out. */
function inputBreaks(was, now, path) {
  const isSameDefault = JSON.stringify(was.default) === JSON.stringify(now.default);
  return [
    ...('default' in was && !isSameDefault ? [`${path} has another default`] : []),
    ...variantsOf(was).flatMap((old) =>
      fewest(
        variantsOf(now)
          .filter((variant) => holdsType(variant, old))
          .map((variant) => [...stricter(old, variant, path)]),
        `${path} no longer takes ${old.type ?? 'anything'}`,
      ),
    ),
  ];
}

function* poorer(was, now, path) {
  for (const name of was.required ?? []) {
    if (now.properties?.[name] && !now.required?.includes(name)) {
      yield `${path}.${name} may now be missing`;
    }
  }
  for (const value of valuesOf(was) ?? []) {
    if (valuesOf(now)?.includes(value) === false) yield `${path} is never ${value} now`;
  }
  yield* partsOf(was, now, path, outputBreaks);
}

/** Whatever was given must still be, with the same type. Fields and values may be added. */
function outputBreaks(was, now, path) {
  return variantsOf(now).flatMap((variant) =>
    fewest(
      variantsOf(was)
        .filter((old) => holdsType(old, variant))
        .map((old) => [...poorer(old, variant, path)]),
      `${path} may now be ${variant.type ?? 'anything'}`,
    ),
  );
}

function* callBreaks(name, was, now) {
  if (!now) return yield `${name} is gone`;
  if (ACCESS.indexOf(now.access) > ACCESS.indexOf(was.access)) yield `${name} needs ${now.access}`;
  if (now.plan && now.plan !== was.plan) yield `${name} needs a plan with ${now.plan}`;
  for (const part of ['parameters', 'body']) {
    yield* inputBreaks(was[part] ?? { type: 'object' }, now[part] ?? {}, `${name} ${part}`);
  }
  yield* outputBreaks(was.reply ?? {}, now.reply ?? {}, `${name} reply`);
}

/** A sentence for each way in which a program written against `was` could fail against `now`. */
export function breaksBetween(was, now) {
  return [
    ...Object.entries(was.calls).flatMap(([name, call]) => [
      ...callBreaks(name, call, now.calls[name]),
    ]),
    ...was.facts.filter((fact) => !now.facts.includes(fact)).map((fact) => `no longer: ${fact}`),
  ];
}
