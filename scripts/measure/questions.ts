// npm run measure:questions -- CORPORA
import { settleLists } from './settle-lists.ts';
import { corporaFolder } from '../corpora/treebanks.ts';

const { lists, meanQuestions, mostQuestions, BAS } = await settleLists(corporaFolder());
console.log(`${lists} lists: ${meanQuestions.toFixed(2)} questions each, at most ${mostQuestions}`);
for (const [which, score] of Object.entries(BAS)) console.log(`BAS ${which}: ${score?.toFixed(2)}`);
