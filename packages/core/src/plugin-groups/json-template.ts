// JsonTemplateLayout is the usual choice for JSON, so it is loaded without the other layouts.
export { eventTemplateAdditionalField } from '../layouts/template/event-template-additional-field';
export { jsonTemplateLayout } from '../layouts/template/json-template-layout';
