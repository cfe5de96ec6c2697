import { loadWork } from './harness.js';

describe('the times of a row', () => {
  it('are read as UTC', async () => {
    expect(await loadWork({ created: '2013-04-01 00:00:00', changed: '2015-04-09 17:51:25' })).toMatchObject({
      createdAt: Date.UTC(2013, 3, 1),
      changedAt: Date.UTC(2015, 3, 9, 17, 51, 25),
    });
  });

  it.each(['0000-00-00 00:00:00', '2015-02-30 12:00:00', 'soon'])(
    'drop %s with a warning',
    async (changed) => {
      const { changedAt, warnings } = await loadWork({ changed });
      expect(changedAt).toBeUndefined();
      expect(warnings).toContain(`Dropped the changed "${changed}": it is not a time.`);
    },
  );
});
