/** The research communities of the sample, with their invented venues. Each borders on the next. */
export interface Field {
  readonly since: number;
  /** How many groups the field has, compared with the others. */
  readonly size: number;
  readonly conferences: readonly string[];
  readonly journal: string;
  readonly topics: readonly string[];
}

function field(since: number, size: number, conferences: string, journal: string, topics: string): Field {
  return { since, size, conferences: conferences.split(' '), journal, topics: topics.split(', ') };
}

export const FIELDS: readonly Field[] = [
  field(
    1990,
    3,
    'LEMMATA PROOFEST',
    'J. Imagin. Algorithms',
    'Graph Colouring, <i>k</i>-Way Cuts, Online Matching, Sparse Sketches',
  ),
  field(
    1990,
    2,
    'TYPEFORGE LAMBDAYS',
    'Trans. Notional Lang.',
    'Gradual Types, Effect Handlers, Program Synthesis, Model Checking',
  ),
  field(1995, 3, 'CIPHERMOOT LOCKPICK', 'J. Hypothet. Secur.', 'Key Exchange, Side Channels, Fuzzing, Private Queries'),
  field(1990, 3, 'KERNELIA PACKETRY', 'Trans. Fabled Syst.', 'Consensus, File Systems, Congestion Control, Schedulers'),
  field(
    1990,
    4,
    'TUPLECON QUERYFEST',
    'Mythical Data J.',
    'Join Ordering, Stream Processing, Graph Queries, Provenance',
  ),
  field(1997, 6, 'NEURALIA GRADIENTA', 'J. Conject. Learn.', 'Kernel Methods, Bandits, Attention, Transfer Learning'),
  field(
    2002,
    4,
    'PIXELMOOT RETINALE',
    'Trans. Illusory Vis.',
    'Segmentation, Optical Flow, Pose Estimation, Scene Graphs',
  ),
  field(
    2008,
    2,
    'WIDGETRY GESTURA',
    'Pretend People & Comput.',
    'Haptics, Crowd Work, Accessible Charts, Voice Interfaces',
  ),
];

/** For each field, the area of a department that it belongs to. */
export const AREAS: readonly string[] = ['Theory', 'Theory', 'Systems', 'Systems', 'Systems', 'AI', 'AI', 'AI'];

/** A series that changed its name and kept its key. */
export const RENAMED = { series: 'NEURALIA', year: 2018, name: 'LEARNALIA' } as const;
/** Series that grew so large that their proceedings come in numbered volumes. */
export const IN_VOLUMES: Readonly<Record<string, number>> = { PIXELMOOT: 2012, WIDGETRY: 2019 };

export const PREPRINT_SERVER: string = 'Draftbox';
export const PUBLISHERS: readonly string[] = ['Inkwell & Quire', 'Marginalia Press'];
export const SCHOOLS: readonly string[] = [
  'University of Erewhon',
  'Lilliput Institute of Technology',
  'Universität Wolkenheim',
  'Université de Cocagne',
  'Laputa Polytechnic',
  'University of Shangri-La',
];

export const TITLE_OPENINGS: readonly string[] = [
  'On',
  'Revisiting',
  'Towards',
  'The Limits of',
  'A Theory of',
  'Lessons from',
];
export const TITLE_QUALITIES: readonly string[] = ['Scalable', 'Robust', 'Lazy', 'Adaptive', 'Verified', 'Approximate'];
