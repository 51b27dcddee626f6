import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module.js';

// `requireUtf8` reads the raw body.
const app = await NestFactory.create(AppModule, { logger: ['warn', 'error'], rawBody: true });
const about = new DocumentBuilder().setTitle('Orders').build();
SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, about));
app.enableShutdownHooks();
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}, with Swagger at /docs`);
