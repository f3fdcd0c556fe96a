import path from 'node:path';

export const SPRING_FOLDER = path.resolve(__dirname, '../spring-boot');

/** How the application in spring-boot/app is started, under Spring Boot and under decaflog. */
export const SPRING_RUNS: Record<string, { args?: string[]; env?: Record<string, string> }> = {
  'no profile': {},
  'a profile and colours': { env: { SPRING_PROFILES_ACTIVE: 'dev', SPRING_OUTPUT_ANSI_ENABLED: 'always' } },
  'a group of profiles': { args: ['--spring.profiles.active=prod', '--logging.file.path=logs'] },
  'two profiles and overrides': {
    args: ['--a.first=argument', '--logging.file.name=logs/orders.log'],
    env: {
      SPRING_PROFILES_ACTIVE: 'other,dev',
      A_FIRST: 'variable',
      A_DASHEDNAME: 'variable',
      SPRING_APPLICATION_JSON: '{"a":{"third":"json"}}',
    },
  },
};

/** The program prints its process id first. */
export const withoutPid = (output: string): string => output.replaceAll(/^pid (\d+)/.exec(output)![1]!, 'PID');
