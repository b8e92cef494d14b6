import type { INestApplication } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { RELEASE } from '@proveout/contracts';
import { SESSION_COOKIE } from '../access/sign-in/session-cookie';
import { serveReferencePage } from './reference-page';
import { componentSchemas } from './schemas';
import { describeWebhooks } from './webhooks';

export function serveOpenApi(app: NestExpressApplication): void {
  SwaggerModule.setup('openapi', app, () => describeApi(app), {
    ui: false,
    raw: ['json'],
    jsonDocumentUrl: 'openapi.json',
  });
  serveReferencePage(app);
}

function describeApi(app: INestApplication): OpenAPIObject {
  const head = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Proveout')
    .setDescription('Proves HEIDENHAIN Klartext NC programs before they reach a milling machine.')
    .setVersion(RELEASE)
    .addSecurity('apiKey', { type: 'http', scheme: 'bearer' })
    .addSecurity('session', {
      type: 'apiKey',
      in: 'cookie',
      name: SESSION_COOKIE,
      description:
        `Set by \`POST /v1/session\`; over HTTPS its name is \`__Host-${SESSION_COOKIE}\`. ` +
        'A request that changes anything also needs an `Origin` or `X-Requested-With` header.',
    })
    .addSecurityRequirements('apiKey')
    .addSecurityRequirements('session')
    .build();
  const document = SwaggerModule.createDocument(app, head);
  const webhooks = describeWebhooks();
  const components = { ...document.components, schemas: componentSchemas() };
  return Object.assign(document, { webhooks, components });
}
