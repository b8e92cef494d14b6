import { pipeline } from 'node:stream/promises';
import { Controller, Delete, Get, Param, Post, Put, Req, Res, type Type } from '@nestjs/common';
import { ApiHeader, ApiOperation } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import {
  type LibraryQuery,
  type Page,
  type VersionPage,
  type VersionQuery,
  libraryQuerySchema,
  versionPageSchema,
  versionQuerySchema,
} from '@proveout/contracts';
import { CalledBy, type Caller, TenantId } from '../access/caller';
import { CheckedQuery, IdOf, notFound } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { type NamedSchema, schemaRef } from '../openapi/schemas';
import { formSchema } from '../uploads/form-schema';
import { Library, type LibraryReply } from './library';
import type { LibraryKind } from './library-kind';

const VersionNumber = (): ParameterDecorator =>
  Param('version', {
    transform(text: string) {
      if (!/^[1-9]\d{0,8}$/.test(text)) throw notFound('version', text);
      return Number(text);
    },
  });

/** Goes below `@Operation`, which then adds to it. */
const JsonOrForm = (body: NamedSchema): MethodDecorator =>
  ApiOperation({
    requestBody: {
      required: true,
      content: {
        'application/json': { schema: schemaRef(body) },
        'multipart/form-data': { schema: formSchema(body) },
      },
    },
  });

/** Every library has the same routes. */
export function libraryController(kind: LibraryKind): Type {
  const { thing, title, schemas } = kind;
  const reply = { [title]: schemas.reply };

  @Controller(kind.route)
  class LibraryController {
    constructor(private readonly library: Library) {}

    @Post()
    @Operation({
      id: `create${title}`,
      needs: 'libraries',
      summary: `Add a ${thing}`,
      status: 201,
      reply,
    })
    @JsonOrForm(schemas.body)
    create(@CalledBy() caller: Caller, @Req() request: Request): Promise<LibraryReply> {
      return this.library.write(kind, caller, request);
    }

    @Get()
    @Operation({
      id: `list${title}s`,
      needs: 'read',
      summary: `List the latest version of each ${thing}`,
      query: libraryQuerySchema,
      reply: { [`${title}Page`]: schemas.page },
    })
    list(
      @TenantId() tenantId: string,
      @CheckedQuery(libraryQuerySchema) query: LibraryQuery,
    ): Promise<Page<LibraryReply>> {
      return this.library.list(kind, tenantId, query);
    }

    @Get(':id')
    @Operation({
      id: `get${title}`,
      needs: 'read',
      summary: `Read a ${thing}`,
      path: ['id'],
      reply,
    })
    get(@TenantId() tenantId: string, @IdOf(thing) id: string): Promise<LibraryReply> {
      return this.library.get(kind, { tenantId, id });
    }

    @Put(':id')
    @Operation({
      id: `revise${title}`,
      needs: 'libraries',
      summary: 'Store a new version; jobs keep the one they were submitted with',
      path: ['id'],
      reply,
      problems: { 412: '`If-Match` names a version that is not the latest.' },
    })
    @ApiHeader({ name: 'If-Match', required: false, description: 'The version that was edited.' })
    @JsonOrForm(schemas.body)
    revise(
      @CalledBy() caller: Caller,
      @IdOf(thing) id: string,
      @Req() request: Request,
    ): Promise<LibraryReply> {
      return this.library.write(kind, caller, request, id);
    }

    @Put(':id/archived')
    @Operation({
      id: `archive${title}`,
      needs: 'libraries',
      summary: `Keep a ${thing} from the list and from new jobs; nothing is removed`,
      path: ['id'],
      reply,
    })
    archive(@CalledBy() caller: Caller, @IdOf(thing) id: string): Promise<LibraryReply> {
      return this.library.setArchived(kind, caller, id, true);
    }

    @Delete(':id/archived')
    @Operation({
      id: `restore${title}`,
      needs: 'libraries',
      summary: `Bring an archived ${thing} back`,
      path: ['id'],
      reply,
    })
    restore(@CalledBy() caller: Caller, @IdOf(thing) id: string): Promise<LibraryReply> {
      return this.library.setArchived(kind, caller, id, false);
    }

    @Get(':id/versions')
    @Operation({
      id: `list${title}Versions`,
      needs: 'read',
      summary: `List the versions of a ${thing}`,
      path: ['id'],
      query: versionQuerySchema,
      reply: { VersionPage: versionPageSchema },
    })
    history(
      @TenantId() tenantId: string,
      @IdOf(thing) id: string,
      @CheckedQuery(versionQuerySchema) query: VersionQuery,
    ): Promise<VersionPage> {
      return this.library.history(kind, { tenantId, id }, query);
    }

    @Get(':id/versions/:version')
    @Operation({
      id: `get${title}Version`,
      needs: 'read',
      summary: `Read one version of a ${thing}`,
      path: ['id', 'version'],
      reply,
    })
    version(
      @TenantId() tenantId: string,
      @IdOf(thing) id: string,
      @VersionNumber() version: number,
    ): Promise<LibraryReply> {
      return this.library.get(kind, { tenantId, id, version });
    }

    @Get(':id/versions/:version/files/:sha256')
    @Operation({
      id: `get${title}File`,
      needs: 'read',
      summary: `Download a file of a ${thing}`,
      path: ['id', 'version', 'sha256'],
      reply: 'file',
    })
    async file(
      @TenantId() tenantId: string,
      @IdOf(thing) id: string,
      @VersionNumber() version: number,
      @Param('sha256') sha256: string,
      @Res() response: Response,
    ): Promise<void> {
      const [file, content] = await this.library.file(kind, { tenantId, id, version }, sha256);
      response.attachment(file.path).type('application/octet-stream');
      await pipeline(content, response.set('Content-Length', String(file.sizeBytes)));
    }
  }
  // The OpenAPI document groups routes by their controller's name.
  return Object.defineProperty(LibraryController, 'name', { value: `${title}sController` });
}
