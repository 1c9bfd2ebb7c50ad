import { useCallback, useEffect, useState } from 'react';
import { messageOf } from '../../base/input-error.ts';

interface Async<T> {
  readonly value?: T;
  readonly error?: string;
  /** The last value, kept while the next is on its way. */
  readonly latest?: T;
}

/** The result of `work`, which runs again whenever one of its inputs changes. */
export function useAsync<T>(work: () => Promise<T> | T, inputs: unknown[] = [work]): Async<T> {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The callers' lists are checked instead.
  const load = useCallback(work, inputs);
  const [state, setState] = useState<{ load?: unknown; value?: T; error?: string }>({});
  useEffect(() => {
    let wanted = true;
    Promise.resolve()
      .then(load)
      .then(
        (value) => wanted && setState({ load, value }),
        (error: unknown) => wanted && setState({ load, error: messageOf(error) }),
      );
    return () => {
      wanted = false;
    };
  }, [load]);
  const { value, error } = state;
  return state.load === load ? { value, error, latest: value } : { latest: value };
}
