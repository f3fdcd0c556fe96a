// The producer of kafkajs 2.2.4 fails a whole request if one partition fails, and rejects a topic's metadata if one
// partition has no leader. So we use the layer below it, which is not part of its public API: a connection to one
// broker, and the encoders and decoders of the protocol.
import type { Message, SASLOptions } from 'kafkajs';
import type { Socket } from 'node:net';
import { preload } from './lazy-module';

export interface ProducerId {
  readonly producerId: string;
  readonly producerEpoch: number;
}

export interface PartitionData {
  readonly partition: number;
  readonly firstSequence: number;
  readonly messages: readonly Message[];
}

/** The requests that we make, each with the values that it takes and the parts of its response that we read. */
interface Requests {
  Metadata(values: { topics: string[] }): {
    brokers: { nodeId: number; host: string; port: number }[];
    topicMetadata: { topicErrorCode: number; partitionMetadata: { partitionId: number; leader: number }[] }[];
  };
  InitProducerId(values: { transactionalId: null }): ProducerId & { errorCode: number };
  /** With `acks` set to 0 there is no response. */
  Produce(
    values: Partial<ProducerId> & {
      acks: number;
      timeout: number;
      compression: number;
      topicData: { topic: string; partitions: PartitionData[] }[];
    },
  ): { topics: { partitions: { partition: number; errorCode: number }[] }[] } | undefined;
}

/** Makes a request. The error codes in the response are left for the caller to check. */
export type SendRequest = <N extends keyof Requests>(
  name: N,
  values: Parameters<Requests[N]>[0],
) => Promise<ReturnType<Requests[N]>>;

export interface KafkaProtocol {
  /** Agrees on versions and logs in. The socket may still be connecting, and its owner handles timeouts. */
  handshake(socket: Socket, clientId: string, sasl: SASLOptions | undefined): Promise<SendRequest>;
  /** The error for one of the protocol's error codes. Its `type` is the code's name. */
  errorOf(code: number): Error & { type: string };
}

interface RequestType {
  readonly versions: readonly string[];
  protocol(choice: { version: string }): (values: object) => { request: object; response: object };
}

interface Connection {
  readonly requestQueue: { readonly pending: readonly unknown[]; scheduleCheckPendingRequests(): void };
  connect(): Promise<unknown>;
  setVersions(versions: object): void;
  setSupportAuthenticationProtocol(supported: boolean): void;
  authenticate(): Promise<void>;
  send<Response>(exchange: { request: object; response: object }): Promise<Response>;
}

/** The exports of the modules in `kafkajs/src` that we use. */
export interface KafkaJsInternals {
  readonly Connection: new (options: object) => Connection;
  readonly requests: Record<string, RequestType>;
  lookup(versions: object): (apiKey: number, type: RequestType) => ReturnType<RequestType['protocol']>;
  createErrorFromCode: KafkaProtocol['errorOf'];
}

const API_KEYS = {
  Produce: 0,
  Metadata: 3,
  SaslHandshake: 17,
  ApiVersions: 18,
  InitProducerId: 22,
  SaslAuthenticate: 36,
};

const ignore = (): void => undefined;
const NO_LOGGER = { debug: ignore, info: ignore, warn: ignore, error: ignore, namespace: () => NO_LOGGER };

export function kafkaProtocol({ Connection, requests, lookup, createErrorFromCode }: KafkaJsInternals): KafkaProtocol {
  // kafkajs reads the code for a type of request from disk when it first makes one. That would be at a logging call,
  // when a deployment may already have replaced node_modules, so the code is loaded now.
  for (const { versions, protocol } of Object.keys(API_KEYS).map((name) => requests[name]!))
    preload(...versions.map((version) => () => protocol({ version })({})));

  return {
    errorOf: createErrorFromCode,
    async handshake(socket, clientId, sasl) {
      const connection = new Connection({
        clientId,
        // kafkajs adds a property to this object.
        sasl: sasl && { ...sasl },
        logger: NO_LOGGER,
        // The timers of kafkajs would keep the process alive. Reporting the connection at once cancels the one for
        // connecting. That is safe, because a socket buffers writes until it is connected and verified.
        enforceRequestTimeout: false,
        socketFactory: ({ onConnect }: { onConnect(): void }) => (process.nextTick(onConnect), socket),
      });
      stopIdlePolling(connection.requestQueue);
      await connection.connect();

      const { apiVersions } = await connection.send<{ apiVersions: { apiKey: number }[] }>(
        requests.ApiVersions!.protocol({ version: '0' })({}),
      );
      const versions = Object.fromEntries(apiVersions.map((range) => [range.apiKey, range]));
      connection.setVersions(versions);
      connection.setSupportAuthenticationProtocol(API_KEYS.SaslAuthenticate in versions);
      await connection.authenticate();

      return async (name, values) => {
        const { request, response } = lookup(versions)(API_KEYS[name], requests[name]!)(values);
        return connection.send({ request, response: { ...response, parse: (decoded: unknown) => decoded } });
      };
    },
  };
}

/**
 * kafkajs polls the request queue of each connection every millisecond, even when it is empty. That timer uses CPU,
 * keeps the process alive, and makes Node print a TimeoutNegativeWarning. A request that has to wait schedules its own
 * check, so an empty queue needs none.
 */
function stopIdlePolling(queue: Connection['requestQueue']): void {
  const schedule = queue.scheduleCheckPendingRequests.bind(queue);
  queue.scheduleCheckPendingRequests = () => void (queue.pending.length > 0 && schedule());
}
