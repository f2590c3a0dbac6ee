import { expect, it } from 'vitest';
import { z } from 'zod';
import { settingsOf } from '../../src/app/model/scheme-settings.ts';
import { schemesFor } from '../../src/schemes/registry.ts';
import { SYSTEMS } from '../../src/systems/registry.ts';
import { OTHER_CASES, smallProblem } from '../support/cases.ts';

it.each([...Object.keys(SYSTEMS), 'law'])(
  'the schemes of %s agree on the settings that they share',
  (name) => {
    const options = schemesFor({ name }).flatMap((scheme) => Object.entries(scheme.options));
    const last = Object.fromEntries(options);
    for (const [key, option] of options)
      expect(z.toJSONSchema(option), key).toEqual(z.toJSONSchema(last[key]));
    expect(schemesFor({ name })).not.toHaveLength(0);
  },
);

it('the page can offer the settings of every scheme', () => {
  const problems = OTHER_CASES.map(smallProblem);
  const oneOfEach = new Map(
    problems.map((problem) => [`${problem.system.name} ${problem.scheme.method}`, problem]),
  );
  for (const [kind, problem] of oneOfEach) {
    const { value, choices } = settingsOf(problem).find(({ key }) => key === 'method');
    expect(choices, kind).toContain(value);
  }
});
