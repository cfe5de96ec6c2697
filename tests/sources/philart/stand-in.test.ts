import { connect } from './harness.js';

async function ask(path) {
  const response = await fetch((await connect()).standIn.url + path);
  return { status: response.status, text: await response.text() };
}

describe('the philart stand-in', () => {
  it.each([105, 1117])('sends work %i as invalid JSON', async (id) => {
    const { status, text } = await ask(`/api/art/${id}.json`);
    expect(status).toBe(200);
    expect(() => JSON.parse(text)).toThrow();
  });

  it.each([
    ['/api.json', 200, '"topnav"'],
    ['/api/years/1976.json', 200, '"type":"year"'],
    ['/api/art/7.json', 404, '"code":2'],
    ['/api/geo.json?ll=40,-75', 400, '"code":4'],
    ['/api/geo.json?ll=40,-75&bb=38,-76,41,-74', 400, '"code":5'],
    ['/api/geo.json?ll=39.9524001,-75&bb=39,-76,41,-74', 400, '"code":5'],
    ['/api/geo.json?ll=40,-75&bb=39,-76,39.1,-75.9', 404, '"code":6'],
    ['/api/years/1066.json', 404, '"code":8'],
    ['/api/statues.json', 404, '<html>'],
  ])('answers %s with %i', async (path, status, fragment) => {
    expect(await ask(path)).toEqual({ status, text: expect.stringContaining(fragment) });
  });
});
