/**
 * Node's real `fs` module, which all of our code should use. Under `jest.mock('fs')`, an ordinary import would return
 * the application's mock, and we could not read or write anything.
 */
export const fs = process.getBuiltinModule('node:fs');
