// Test files share a process, so a server that one of them left closing would look to the next like a service with
// requests under way, and its code would get request scopes. That feature is tested in child processes.
jest.mock('../packages/context/src/early-requests', () => ({ adoptEarlyRequests() {} }));
