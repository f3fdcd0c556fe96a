// The elements of AWS's aws-lambda-java-log4j2.
import { createStdoutAppender } from '../appenders/console/console';
import type { Layout } from '../layouts/layout';
import { oneOf } from '../plugins/attributes';
import { definePlugin, type Plugin } from '../plugins/define-plugin';
import { optional } from '../plugins/elements';
import { defineKind, type Kind } from '../plugins/kinds';

interface LambdaFormat {
  readonly layout: Layout | undefined;
}

const javaArtifact = 'com.amazonaws:aws-lambda-java-log4j2';

const textFormatKind = defineKind<LambdaFormat>('lambdaTextFormat');
const jsonFormatKind = defineKind<LambdaFormat>('lambdaJsonFormat');

const formatElement = (kind: Kind<LambdaFormat>, name: string, format: string): Plugin =>
  definePlugin({
    kind,
    name,
    description: `Holds the layout that a Lambda appender uses when its format is ${format}.`,
    javaArtifact,
    elements: { layout: optional('layout', 'The layout') },
    create({ layout }, context) {
      if (!layout) context.warn("it has no layout, so the appender's own layout is used");
      return { layout };
    },
  });

export const lambdaTextFormat = formatElement(textFormatKind, 'LambdaTextFormat', 'TEXT');
export const lambdaJsonFormat = formatElement(jsonFormatKind, 'LambdaJSONFormat', 'JSON');

export const lambdaAppender = definePlugin({
  kind: 'appender',
  name: 'Lambda',
  description: 'Writes to standard output, which AWS Lambda sends to CloudWatch Logs.',
  javaArtifact,
  attributes: {
    format: oneOf(['TEXT', 'JSON'], 'Chooses LambdaTextFormat or LambdaJSONFormat').default('TEXT'),
  },
  elements: {
    textFormat: optional(textFormatKind, 'The layout for the format TEXT'),
    jsonFormat: optional(jsonFormatKind, 'The layout for the format JSON'),
    layout: optional('layout', 'The layout for a format that has no element; `%m%n` if there is none'),
  },
  create({ format, textFormat, jsonFormat, layout }, context) {
    const chosen =
      (format === 'JSON' ? jsonFormat : textFormat)?.layout ??
      layout ??
      context.create('layout', 'PatternLayout', { pattern: '%m%n' });
    return chosen && createStdoutAppender(chosen, chosen.charset);
  },
});
