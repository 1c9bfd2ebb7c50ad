import { create } from 'zustand';

const query = matchMedia('(max-width: 1000px)');

/** Whether the panels stand one below another, as on a phone. The style sheets have the same width. */
export const useNarrow = create<boolean>(() => query.matches);

query.addEventListener('change', () => useNarrow.setState(query.matches));
