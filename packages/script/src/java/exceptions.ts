import { errorName } from '@decaflog/core/formats';
import { javaError, textOf } from './values';

const RUNTIME = 'RuntimeException';

/** The subclasses of Java's well-known exceptions. Any other error counts as a RuntimeException. */
const SUBCLASSES: Readonly<Record<string, string>> = {
  Error: 'AssertionError LinkageError VirtualMachineError',
  LinkageError: 'NoClassDefFoundError NoSuchMethodError',
  VirtualMachineError: 'OutOfMemoryError StackOverflowError',
  Exception: 'IOException InterruptedException ParseException SQLException TimeoutException',
  IOException:
    'EOFException FileNotFoundException NoSuchFileException SocketException SocketTimeoutException UnknownHostException',
  SocketException: 'BindException ConnectException',
  IllegalArgumentException: 'IllegalFormatException NumberFormatException PatternSyntaxException',
  DateTimeException: 'DateTimeParseException',
};
const SUPERCLASS = new Map(
  Object.entries(SUBCLASSES).flatMap(([parent, names]) => names.split(' ').map((name) => [name, parent] as const)),
);

/** The simple name of an exception class. Every such name exists, and stands for the JavaScript errors of that name. */
export const isExceptionName = (name: string): boolean => /(Exception|[a-z]Error|^Error|^Throwable)$/.test(name);

/** The given class name and the names of its Java superclasses. */
export function exceptionLineage(name: string): string[] {
  if (name === 'Throwable') return [name];
  if (name === 'Exception' || name === 'Error') return [name, 'Throwable'];
  return [name, ...exceptionLineage(SUPERCLASS.get(name) ?? (name === RUNTIME ? 'Exception' : RUNTIME))];
}

/** JavaScript's `Error` is an ordinary exception, whereas Java's `Error` means a failure of the JVM. */
export function errorLineage(error: Error): string[] {
  const name = errorName(error).replace(/^.*\./, '');
  // The library throws the general class where Java throws one of these two.
  const subclasses = name === 'IndexOutOfBoundsException' ? [`Array${name}`, `String${name}`] : [];
  return [...subclasses, ...exceptionLineage(name === 'Error' ? RUNTIME : name)];
}

/** The constructor of an exception class. It takes a message, a cause, or both. */
export const exceptionConstructor =
  (name: string) =>
  (first?: unknown, second?: unknown): Error => {
    const cause = typeof first === 'object' ? (second ?? first) : second;
    return Object.assign(javaError(name, textOf(first ?? '')), cause ? { cause } : {});
  };
