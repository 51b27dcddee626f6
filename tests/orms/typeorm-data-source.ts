import pg from 'pg';
import { DataSource, EntitySchema } from 'typeorm';

export const Note = new EntitySchema({
  name: 'Note',
  tableName: 'notes',
  columns: { id: { type: 'int', primary: true, generated: true }, text: { type: 'text' } },
});

export const openDataSource = (url, { poolSize, isolation }) =>
  new DataSource({
    type: 'postgres',
    driver: pg,
    url,
    poolSize,
    isolationLevel: isolation?.toUpperCase(),
    entities: [Note],
  }).initialize();
