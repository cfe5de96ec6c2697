import { z } from 'zod';
import { type Area, degreesWide, WORLD } from '../model/area.js';
import { findArea, suggestAreas } from '../places/gazetteer.js';

const LIST_HINT = 'expected a list, such as [Vienna, "Paris, FR"]';
const AREA_HINT =
  'expected the name of a town or a country, "world", or a box such as ' +
  '{ name: Old Town, bbox: { south: 59.32, west: 18.06, north: 59.33, east: 18.08 } }';

const degrees = (most: number): z.ZodNumber => {
  const hint = `expected degrees from -${most} to ${most}`;
  return z.number(hint).min(-most, hint).max(most, hint);
};

const boxSchema = z.strictObject(
  {
    name: z.string('expected a name for the box').trim().min(1, 'expected a name for the box'),
    bbox: z
      .strictObject(
        { south: degrees(90), west: degrees(180), north: degrees(90), east: degrees(180) },
        'expected the keys south, west, north and east, and no others',
      )
      .refine(({ south, north }) => south < north, 'expected south to be less than north')
      // Swapped sides would otherwise load nearly the whole way round the globe.
      .refine(
        (box) => box.west < box.east || (degreesWide(box) > 0 && degreesWide(box) < 180),
        'expected west to be less than east, unless the box crosses the antimeridian',
      ),
  },
  AREA_HINT,
);

/** Not a union, whose error would hide what is wrong with a box. */
const areaSchema = z.unknown().transform((given, context): Area => {
  if (typeof given === 'string' && given.trim() !== '') {
    const name = given.trim();
    const area = areaNamed(name);
    if (area) return area;
    const suggestions = suggestAreas(name).map((suggestion) => `"${suggestion}"`);
    const advice = suggestions.length > 0 ? `did you mean ${suggestions.join(' or ')}? Otherwise ` : '';
    context.addIssue(
      `no town or country is called "${name}"; ${advice}give a box in "areas" in the settings`,
    );
    return z.NEVER;
  }
  const { data, error } = boxSchema.safeParse(given);
  if (data) return { type: 'box', name: data.name, bounds: data.bbox };
  for (const { path, message } of error.issues) context.addIssue({ code: 'custom', path, message });
  return z.NEVER;
});

export const areasSchema = z
  .array(areaSchema, LIST_HINT)
  .nullish()
  .transform((given, context) => {
    // An area's name is its dataset's key, so it must be unique.
    const areas = new Map<string, Area>();
    for (const [index, area] of (given ?? []).entries()) {
      const earlier = areas.get(area.name);
      if (!earlier) areas.set(area.name, area);
      else if (JSON.stringify(earlier.bounds) !== JSON.stringify(area.bounds))
        context.addIssue({
          code: 'custom',
          path: [index],
          message: `an earlier area is called "${area.name}"`,
        });
    }
    return [...areas.values()];
  });

function areaNamed(name: string): Area | undefined {
  if (name.toLowerCase() === 'world') return { type: 'world', name: 'world', bounds: WORLD };
  const found = findArea(name);
  if (found?.type !== 'town') return found;
  const { bounds, namesakes } = found;
  const fullName = [...new Set([found.name, found.region, found.country])].filter(Boolean).join(', ');
  const isFirstOfName = JSON.stringify(findArea(found.name)?.bounds) === JSON.stringify(bounds);
  return {
    type: 'town',
    name: isFirstOfName ? found.name : fullName,
    bounds,
    choice:
      namesakes > 0
        ? `"${name}" fits ${namesakes + 1} towns, so the largest is loaded: ${fullName}. For another, add its region or country after a comma.`
        : undefined,
  };
}
