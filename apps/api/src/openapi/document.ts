import type { INestApplication } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { RELEASE } from '@proveout/contracts';
import { serveReferencePage } from './reference-page';
import { componentSchemas } from './schemas';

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
    .addSecurityRequirements('apiKey')
    .build();
  const document = SwaggerModule.createDocument(app, head);
  return { ...document, components: { ...document.components, schemas: componentSchemas() } };
}
