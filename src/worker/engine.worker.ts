// The worker that scores, parses and trains. It knows no documents, so it can be stopped at any time.
import { expose } from 'comlink';
import * as assisting from './assist-calls.ts';
import * as comparing from './compare-calls.ts';
import * as evaluating from './evaluate-calls.ts';
import * as modelling from './model-calls.ts';
import { chooseModel } from './models.ts';
import * as parsing from './parse-calls.ts';

const calls = { chooseModel, ...assisting, ...comparing, ...evaluating, ...modelling, ...parsing };

export type EngineCalls = typeof calls;

expose(calls);
