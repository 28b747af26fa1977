// All that the Route page shows is one value. Each step makes the next from it, so its parts cannot disagree.
import { messageOf } from '../dom.js';
import type { Connection } from '../remote.js';
import { type FileOptions, isCoordinateFile, type Sample } from './sources.js';
import type { Answer, Overview, Router } from './worker.js';

export type Ends = [from: string, to: string];

export interface State {
  /** The open graph, and its files. A generated map has none. */
  overview?: Overview;
  files: File[];
  /** Files that could not be read. An option may mend them. */
  refused: File[];
  /** The second is empty while the user has yet to pick it. */
  ends: Ends;
  /** What joins those ends in that graph. */
  answer?: Answer;
  error?: string;
}

export class Steps {
  constructor(private readonly worker: Connection<Router>) {}

  async route(state: State, ends: Ends): Promise<State> {
    const next = { ...state, ends, answer: undefined };
    try {
      return { ...next, answer: await this.worker.call((api) => api.route(...ends)) };
    } catch (error) {
      return { ...next, error: state.error ?? messageOf(error) };
    }
  }

  async generate(sample: Sample): Promise<State> {
    const overview = await this.worker.call((api) => api.generate(sample));
    return this.route({ overview, files: [], refused: [], ends: overview.ends }, overview.ends);
  }

  /** Opens another graph, or adds coordinates to the open one. */
  async open(state: State, files: File[], options: FileOptions): Promise<State> {
    if (files.every(isCoordinateFile)) {
      if (state.files.length === 0)
        throw new RangeError(`${files[0].name} has only coordinates; open its graph too`);
      return this.read(
        state,
        [...state.files.filter((file) => !isCoordinateFile(file)), ...files],
        options,
        state.ends,
      );
    }
    try {
      return await this.read({ ...state, refused: [] }, files, options);
    } catch (error) {
      return { ...state, refused: files, error: messageOf(error) };
    }
  }

  /** New options are for the refused files, if that mends them, and else for the open ones. */
  async reread(state: State, options: FileOptions): Promise<State> {
    if (state.refused.length > 0) {
      state = await this.open(state, state.refused, options);
      if (state.refused.length === 0) return state;
    }
    if (state.files.length === 0) return state;
    return this.read(state, state.files, options, state.ends).catch((error) => ({
      ...state,
      error: state.error ?? messageOf(error),
    }));
  }

  private async read(state: State, files: File[], options: FileOptions, ends?: Ends): Promise<State> {
    const overview = await this.worker.call((api) => api.read(files, options));
    return this.route({ ...state, overview, files }, ends ?? overview.ends);
  }
}
