// The ceiling: reads each request's body and sends fixed bytes. bare.js FILE, a JSON object of path to answer.
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const texts = Object.entries(JSON.parse(readFileSync(process.argv[2], 'utf8')));
const answers = new Map(texts.map(([path, text]) => [path, Buffer.from(text)]));

const server = createServer((request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const answer = answers.get(request.url);
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': answer.length });
    response.end(answer);
  });
});
server.listen(0, '127.0.0.1', () => {
  console.error(`Listening at http://127.0.0.1:${server.address().port}/graphql`);
});
