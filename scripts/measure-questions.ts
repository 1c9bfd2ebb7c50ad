// npm run measure:questions -- FOLDER
import { settleLists } from './settle-lists.ts';

const folder = process.argv.at(2);
if (folder === undefined) {
  console.error('Name the folder that holds treebanks/ and kbest/.');
  process.exit(2);
}
const { lists, meanQuestions, mostQuestions, BAS } = settleLists(folder);
console.log(`${lists} lists: ${meanQuestions.toFixed(2)} questions each, at most ${mostQuestions}`);
for (const [which, score] of Object.entries(BAS)) console.log(`BAS ${which}: ${score?.toFixed(2)}`);
