export interface Material {
  readonly ambient: number[];
  readonly diffuse: number[];
  readonly specular: number[];
  readonly shininess: number;
}

/** A metal's highlight has its own colour, and its body reflects little. */
function metal(color: number[], shininess: number): Material {
  const scaled = (factor: number): number[] => color.map((channel) => Number((channel * factor).toFixed(2)));
  return { ambient: scaled(0.4), diffuse: scaled(0.6), specular: color, shininess };
}

/** Any other surface has a highlight of the light's colour. */
function coated(color: number[], gloss: number, shininess: number): Material {
  return { ambient: color, diffuse: color, specular: [gloss, gloss, gloss], shininess };
}

export const MATERIALS: Readonly<Record<string, Material>> = {
  Gold: metal([1, 0.77, 0.3], 30),
  Copper: metal([0.96, 0.55, 0.36], 18),
  Silver: metal([0.92, 0.93, 0.96], 45),
  Iron: metal([0.5, 0.52, 0.56], 8),
  Ruby: coated([0.7, 0.04, 0.1], 0.9, 90),
  Jade: coated([0.25, 0.65, 0.42], 0.35, 20),
  Sapphire: coated([0.08, 0.25, 0.8], 0.9, 90),
  Obsidian: coated([0.09, 0.08, 0.11], 0.9, 70),
  Porcelain: coated([0.85, 0.85, 0.8], 0.6, 110),
  'Yellow plastic': coated([0.85, 0.7, 0.05], 0.5, 35),
  Terracotta: coated([0.72, 0.33, 0.2], 0, 1),
  Rubber: coated([0.16, 0.38, 0.42], 0.12, 5),
};
