import * as datasets from '@triptych/datasets';
import type { FilterJobOptions, FilterWorker } from '@triptych/datasets/worker';

/** The filters that a presenter uses. A `FilterWorker` has them. */
export type Filters = Pick<
  FilterWorker,
  | 'toEntities'
  | 'toFeatureEdges'
  | 'toSlice'
  | 'toContours'
  | 'toThreshold'
  | 'toStreamlines'
  | 'toArrows'
  | 'withWarp'
  | 'withQuality'
  | 'probeLine'
  | 'fieldRange'
  | 'summarize'
>;

/** The same on this thread, for a picture that nobody watches being made. */
export function plainFilters(): Filters {
  const plain =
    <Options, Result>(filter: (dataset: datasets.Dataset, options: Options) => Result) =>
    async (dataset: datasets.Dataset, options?: Options & FilterJobOptions) => {
      const { signal: _signal, onProgress: _onProgress, ...rest } = options ?? {};
      return filter(dataset, rest as Options);
    };
  return {
    toEntities: plain<datasets.ExteriorOptions, Entities>(datasets.toEntities),
    toFeatureEdges: plain<datasets.FeatureEdgeOptions, Entities>(datasets.toFeatureEdges),
    toSlice: plain(datasets.toSlice),
    toContours: plain(datasets.toContours),
    toThreshold: plain(datasets.toThreshold),
    toStreamlines: plain(datasets.toStreamlines),
    toArrows: plain(datasets.toArrows),
    withWarp: plain(datasets.withWarp),
    probeLine: plain(datasets.probeLine),
    withQuality: async (dataset) => datasets.withQuality(dataset),
    fieldRange: async (dataset, field) => datasets.fieldRange(dataset, field),
    summarize: async (dataset) => datasets.summarize(dataset),
  };
}

type Entities = ReturnType<typeof datasets.toEntities>;
