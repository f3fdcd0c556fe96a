/**
 * Node's `fs`, for all of our code. An import would give us the application's mock under `jest.mock('fs')`, where
 * nothing could be read or written.
 */
export const fs = process.getBuiltinModule('node:fs');
