export const LOOPBACK = '127.0.0.1';

/** Always the same, because the browser keeps documents apart by host and port. `npm start` has it too. */
export const USUAL_PORT = 4959;
